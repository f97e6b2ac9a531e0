package xix.etl.file;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.XixException;

/** Finds the files behind the paths that a user names. */
public final class Inbox {
    private static final Pattern SYSTEM_FILE =
            Pattern.compile("\\..*|~\\$.*|(?i)thumbs\\.db|desktop\\.ini|__MACOSX|_SUCCESS");

    /** @param isNamed the user named this very file, and not just a folder that holds it */
    public record Item(InputFile file, boolean isNamed) {}

    private Inbox() {}

    /**
     * The files in order of their full paths, so that the order of the arguments does not matter. Hidden files and
     * those that an operating system or Excel leaves in a folder are passed over, as is the excluded folder.
     */
    public static List<Item> list(List<Path> paths, @Nullable Path excluded) {
        Map<Path, Item> found = new TreeMap<>();
        for (Path path : paths) {
            try {
                add(path, true, excluded, found, new HashSet<>());
            } catch (IOException e) {
                throw XixException.of(ErrorCode.UNREADABLE_FILE, "read " + path, e);
            }
        }
        if (found.isEmpty()) {
            throw new XixException(
                    ErrorCode.NOTHING_TO_LOAD,
                    "There are no files in "
                            + paths.stream().map(Path::toString).collect(joining(", ")) + ". Check the path.");
        }
        return List.copyOf(found.values());
    }

    public static boolean isSystemFile(String name) {
        return SYSTEM_FILE.matcher(name).matches();
    }

    private static void add(
            Path path, boolean isNamed, @Nullable Path excluded, Map<Path, Item> found, Set<Path> visited)
            throws IOException {
        Path full = path.toAbsolutePath().normalize();
        if (!Files.isDirectory(path)) {
            InputFile file =
                    new InputFile(String.valueOf(full.getFileName()), path.toString(), full.toUri(), Files.size(path));
            found.merge(full, new Item(file, isNamed), (one, other) -> one.isNamed() ? one : other);
        } else if (!full.equals(excluded) && visited.add(path.toRealPath())) {
            try (Stream<Path> children = Files.list(path)) {
                for (Path child : children.sorted().toList()) {
                    if (!isSystemFile(String.valueOf(child.getFileName()))) {
                        add(child, false, excluded, found, visited);
                    }
                }
            }
        }
    }
}
