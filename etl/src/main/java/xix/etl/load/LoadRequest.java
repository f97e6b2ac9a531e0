package xix.etl.load;

import java.nio.file.Path;
import java.util.List;
import xix.etl.mapping.Mapping;
import xix.etl.x12.X12Options;

/**
 * What to load, and how.
 *
 * @param readsAgain reads a file even if the same content was loaded before, to bring back what has been replaced since
 * @param skipsUnknown rejects a file of unknown kind and goes on, where the load would otherwise stop
 */
public record LoadRequest(List<Path> paths, Mapping mapping, boolean readsAgain, boolean skipsUnknown, X12Options x12) {
    public static LoadRequest of(Path... paths) {
        return new LoadRequest(List.of(paths), Mapping.NONE, false, false, X12Options.defaults());
    }
}
