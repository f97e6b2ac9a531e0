package xix.etl.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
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
    private int count;

    /** Empties the folder of what a crashed load left in it. */
    public Staging(Path folder) {
        this.folder = folder;
        close();
    }

    public Copy copy(InputFile original) {
        MessageDigest digest = Digests.start();
        Path copy = folder.resolve(String.valueOf(++count));
        try (InputStream in = new DigestInputStream(original.open(), digest)) {
            Files.createDirectories(folder);
            long size = Files.copy(in, copy);
            return new Copy(
                    new InputFile(original.name(), original.path(), copy.toUri(), size), Digests.finish(digest));
        } catch (IOException e) {
            throw XixException.of(ErrorCode.UNREADABLE_FILE, "copy " + original.path() + " to " + folder, e);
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
