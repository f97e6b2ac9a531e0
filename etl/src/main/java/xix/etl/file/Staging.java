package xix.etl.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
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
        MessageDigest digest = sha256();
        Path copy = folder.resolve(String.valueOf(++count));
        try (InputStream in = new DigestInputStream(original.open(), digest)) {
            Files.createDirectories(folder);
            long size = Files.copy(in, copy);
            return new Copy(
                    new InputFile(original.name(), original.path(), copy.toUri(), size),
                    HexFormat.of().formatHex(digest.digest()));
        } catch (IOException e) {
            throw XixException.of(ErrorCode.UNREADABLE_FILE, "copy " + original.path() + " to " + folder, e);
        }
    }

    public static String digest(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
    }

    @Override
    public void close() {
        try {
            DurableFiles.deleteTree(folder);
        } catch (IOException e) {
            throw XixException.of(ErrorCode.WRITE_FAILED, "empty " + folder, e);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
