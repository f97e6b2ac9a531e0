package xix.etl.spark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.warehouse.DurableFiles;
import xix.model.warehouse.TableVersion;

/** A Delta table's folder, read through the commit files of its log, which costs no Spark job. */
record DeltaFolder(Path path) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The path as Spark takes it. */
    String location() {
        return location(path);
    }

    static String location(Path path) {
        return new org.apache.hadoop.fs.Path(path.toUri()).toString();
    }

    boolean hasCommit(long version) {
        return Files.exists(commit(version));
    }

    /** Follows the commits after a known version, and waits until what they wrote is on the disk. */
    TableVersion advance(@Nullable TableVersion known, List<String> columns) throws IOException {
        long version = known == null ? -1 : known.version();
        Set<String> files = new TreeSet<>(known == null ? List.of() : known.files());
        while (hasCommit(version + 1)) {
            version++;
            for (String line : Files.readAllLines(commit(version))) {
                JsonNode action = JSON.readTree(line);
                if (action.has("add")) {
                    files.add(fileOf(action.get("add")));
                } else if (action.has("remove")) {
                    files.remove(fileOf(action.get("remove")));
                }
            }
            DurableFiles.flush(commit(version));
        }
        Set<String> added = new HashSet<>(files);
        if (known != null) {
            known.files().forEach(added::remove);
        }
        for (String file : added) {
            DurableFiles.flush(path.resolve(file));
        }
        return new TableVersion(version, columns, List.copyOf(files));
    }

    /** Deletes the data files that are not among those given. */
    void keepOnly(Set<String> files) throws IOException {
        try (Stream<Path> present = Files.list(path)) {
            for (Path file : present.toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.endsWith(".parquet") && !files.contains(name)) {
                    Files.delete(file);
                }
            }
        }
    }

    private static String fileOf(JsonNode action) {
        return URI.create(action.path("path").asText()).getPath();
    }

    private Path commit(long version) {
        return path.resolve("_delta_log").resolve(String.format(Locale.ROOT, "%020d.json", version));
    }
}
