package xix.etl.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.UUID;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.warehouse.DurableFiles;

/**
 * A folder of copies for one load. Executors then need to reach only the warehouse, and a file that changes during the
 * load cannot differ from its digest.
 */
public final class Staging implements AutoCloseable {
    public record Copy(InputFile file, String digest) {}

    private final Path folder;
    private final boolean isPrivate;
    private int count;

    /** Empties the folder of what a crashed load left in it. */
    public Staging(Path folder) {
        this(folder, false);
    }

    private Staging(Path folder, boolean isPrivate) {
        this.isPrivate = isPrivate;
        this.folder = folder;
        close();
    }

    /** A folder that only this user can read, and that is made when it is first needed. */
    public static Staging temporary() {
        return new Staging(Path.of(System.getProperty("java.io.tmpdir"), "xix-" + UUID.randomUUID()), true);
    }

    public Copy copy(InputFile original) {
        try (InputStream in = original.open()) {
            return copy(original.name(), original.path(), in);
        } catch (IOException e) {
            throw original.unreadable(e);
        }
    }

    public Copy copy(String name, String path, InputStream content) {
        MessageDigest digest = Digests.start();
        Path copy = folder.resolve(String.valueOf(++count));
        try {
            if (isPrivate
                    && folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectories(folder);
            }
            long size = Files.copy(new DigestInputStream(content, digest), copy);
            return new Copy(new InputFile(name, path, copy.toUri(), size), Digests.finish(digest));
        } catch (IOException e) {
            throw XixException.of(ErrorCode.UNREADABLE_FILE, "copy " + path + " to " + folder, e);
        }
    }

    @Override
    public void close() {
        try {
            DurableFiles.deleteTree(folder);
        } catch (IOException e) {
            throw XixException.of(ErrorCode.WRITE_FAILED, "empty " + folder, e);
        }
    }
}
