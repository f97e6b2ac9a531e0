package xix.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Warehouses as released versions wrote them: the committed sample, with 2025Q1 filed. */
final class StoredWarehouse {
    private StoredWarehouse() {}

    static Terminal unpack(int format, Path folder) throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(StoredWarehouse.class.getResourceAsStream("warehouse-format-" + format + ".zip"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
        return new Terminal(folder);
    }
}
