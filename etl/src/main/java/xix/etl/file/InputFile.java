package xix.etl.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import xix.model.ErrorCode;
import xix.model.XixException;

/**
 * A file to read.
 *
 * @param name its own name, without folders
 * @param path where the user has it
 * @param location where its bytes are now, which for a load is the warehouse's staging folder
 */
public record InputFile(String name, String path, URI location, long size) implements Serializable {
    public InputStream open() throws IOException {
        return new BufferedInputStream(Files.newInputStream(Path.of(location)), 1 << 16);
    }

    /** The first bytes, by which formats are told apart. */
    public byte[] head(int length) {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The same bytes under a longer name, for one part of the file. */
    public InputFile labelled(String suffix) {
        return new InputFile(name + suffix, path + suffix, location, size);
    }

    public XixException unreadable(IOException cause) {
        return XixException.of(ErrorCode.UNREADABLE_FILE, "read " + path, cause);
    }

    /** @param problem the place in the file if there is one, the cause and the remedy */
    public XixException unreadable(String problem) {
        return new XixException(ErrorCode.UNREADABLE_FILE, path + problem);
    }
}
