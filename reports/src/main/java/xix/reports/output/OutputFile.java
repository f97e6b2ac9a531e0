package xix.reports.output;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.warehouse.DurableFiles;

/** Writes a file that appears whole or not at all. */
final class OutputFile {
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new XixException(ErrorCode.WRITE_FAILED, file + " is a folder. Name a file in it.");
            }
            if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else if (Files.exists(file)) {
                // A device or a pipe must be written to, not replaced.
                fill(file, content);
            } else {
                replace(file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw XixException.of(ErrorCode.WRITE_FAILED, "write " + file, e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(".xix-" + UUID.randomUUID() + ".draft");
        draft.toFile().deleteOnExit();
        try {
            Files.createFile(draft);
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            fill(draft, content);
            DurableFiles.flush(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
    }
}
