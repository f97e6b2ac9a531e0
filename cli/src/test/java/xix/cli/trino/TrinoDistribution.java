package xix.cli.trino;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import xix.model.warehouse.DurableFiles;

/** Trino's core and its Delta Lake plugin, unpacked once from the archive that Maven fetched. */
final class TrinoDistribution {
    private static final Pattern NEEDED = Pattern.compile("[^/]+/((?:lib|plugin/delta-lake)/[\\w./+-]+\\.jar)");
    private static final int BUFFER = 1 << 16;

    private TrinoDistribution() {}

    static Path unpacked() throws IOException {
        Path home = Path.of("target", "trino-server-" + TrinoServer.VERSION).toAbsolutePath();
        if (!Files.isDirectory(home)) {
            Path archive = Path.of(System.getProperty("trino.archive"));
            Path draft = home.resolveSibling("trino-server-draft");
            DurableFiles.deleteTree(draft);
            extract(archive, destinations(archive, draft));
            Files.move(draft, home);
        }
        return home;
    }

    /** Most jars are hard links to a copy under some other plugin, so a first pass finds where each one's bytes are. */
    private static Map<String, List<Path>> destinations(Path archive, Path home) throws IOException {
        Map<String, List<Path>> destinations = new HashMap<>();
        try (TarArchiveInputStream tar = open(archive)) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Matcher needed = NEEDED.matcher(entry.getName());
                if (needed.matches() && !entry.getName().contains("/../")) {
                    destinations
                            .computeIfAbsent(
                                    entry.isLink() ? entry.getLinkName() : entry.getName(), unused -> new ArrayList<>())
                            .add(home.resolve(needed.group(1)));
                }
            }
        }
        return destinations;
    }

    private static void extract(Path archive, Map<String, List<Path>> destinations) throws IOException {
        try (TarArchiveInputStream tar = open(archive)) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                List<Path> files = destinations.getOrDefault(entry.getName(), List.of());
                for (Path file : files) {
                    Files.createDirectories(file.getParent());
                    if (file.equals(files.get(0))) {
                        Files.copy(tar, file);
                    } else {
                        Files.createLink(file, files.get(0));
                    }
                }
            }
        }
    }

    private static TarArchiveInputStream open(Path archive) throws IOException {
        return new TarArchiveInputStream(
                new BufferedInputStream(new GZIPInputStream(Files.newInputStream(archive), BUFFER), BUFFER));
    }
}
