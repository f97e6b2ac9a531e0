package xix.etl.load;

import java.nio.file.Path;
import java.util.List;
import xix.etl.mapping.Mapping;

/**
 * What to load, and how.
 *
 * @param readsAgain reads a file even if the same content was loaded before, to bring back what has been replaced since
 * @param skipsUnknown rejects a file of unknown kind and goes on, where the load would otherwise stop
 */
public record LoadRequest(List<Path> paths, Mapping mapping, boolean readsAgain, boolean skipsUnknown) {
    public static LoadRequest of(Path... paths) {
        return new LoadRequest(List.of(paths), Mapping.NONE, false, false);
    }
}
