package xix.reports.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.XixException;

/** Reads a file that a user edits, such as a description, a study or a rule. */
public final class TextFile {
    private static final int MOST_BYTES = 1_000_000;

    private TextFile() {}

    /** Takes UTF-8, and what Notepad saves as Unicode or ANSI. */
    public static String read(Path file, ErrorCode code) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new XixException(
                        code, file + " is larger than the limit of 1 MB. Check that it is the right file.");
            }
            return decode(bytes).replace("\uFEFF", "").replace("\r\n", "\n");
        } catch (IOException e) {
            throw XixException.of(code, "read " + file, e);
        }
    }

    /** The files of a folder that have the extension, by their names without it. The folder need not exist. */
    public static NavigableMap<String, Path> in(@Nullable Path home, String folder, String extension) {
        NavigableMap<String, Path> files = new TreeMap<>();
        if (home != null && Files.isDirectory(home.resolve(folder))) {
            try (Stream<Path> entries = Files.list(home.resolve(folder))) {
                for (Path file : entries.toList()) {
                    String name = file.getFileName().toString();
                    if (name.toLowerCase(Locale.ROOT).endsWith(extension) && !name.startsWith(".")) {
                        files.put(name.substring(0, name.length() - extension.length()), file);
                    }
                }
            } catch (IOException e) {
                throw XixException.of(ErrorCode.WAREHOUSE_UNREADABLE, "list " + home.resolve(folder), e);
            }
        }
        return files;
    }

    private static String decode(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] & 0xFF) + (bytes[1] & 0xFF) == 0xFF + 0xFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
