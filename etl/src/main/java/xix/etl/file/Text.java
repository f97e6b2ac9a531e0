package xix.etl.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Decodes a file as people save it: UTF-8, -16 or -32, with or without a byte-order mark, or Windows-1252. */
public final class Text {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private Text() {}

    public static Reader open(InputFile file) throws IOException {
        InputStream in = file.open();
        in.mark(4);
        byte[] head = Arrays.copyOf(in.readNBytes(4), 4);
        in.reset();
        if (file.size() > 3 && (starts(head, 0xFF, 0xFE, 0, 0) || (head[0] != 0 && starts(head, head[0], 0, 0, 0)))) {
            return new InputStreamReader(in, Charset.forName("UTF-32LE"));
        }
        if (starts(head, 0, 0, 0xFE, 0xFF) || (head[3] != 0 && starts(head, 0, 0, 0))) {
            return new InputStreamReader(in, Charset.forName("UTF-32BE"));
        }
        if (starts(head, 0xFF, 0xFE) || starts(head, 0xFE, 0xFF)) {
            return new InputStreamReader(in, StandardCharsets.UTF_16);
        }
        if (head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0 && file.size() > 3) {
            return new InputStreamReader(in, StandardCharsets.UTF_16LE);
        }
        if (head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0) {
            return new InputStreamReader(in, StandardCharsets.UTF_16BE);
        }
        if (starts(head, 0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(3);
        }
        return new Utf8OrWindows(in);
    }

    /** Whether the file's start has more control characters than text ever has. */
    public static boolean isBinary(InputFile file) {
        try (Reader reader = open(file)) {
            char[] start = new char[4096];
            int length = Math.max(0, reader.read(start));
            return new String(start, 0, length)
                                    .chars()
                                    .filter(c -> c < ' ' && !Character.isWhitespace(c))
                                    .count()
                            * 50
                    > length;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    public static boolean starts(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }

    /** Reads UTF-8, and each byte that is not part of a UTF-8 character as Windows-1252. One pass serves both. */
    private static final class Utf8OrWindows extends Reader {
        private final InputStream in;
        private final CharsetDecoder decoder = UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(1 << 15).flip();
        private final CharBuffer chars = CharBuffer.allocate(1 << 15).flip();

        Utf8OrWindows(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            if (!chars.hasRemaining() && !decode()) {
                return -1;
            }
            int count = Math.min(length, chars.remaining());
            chars.get(target, offset, count);
            return count;
        }

        @SuppressWarnings("ByteBufferBackingArray") // The buffer is this class's own, and starts at offset zero.
        private boolean decode() throws IOException {
            bytes.compact();
            bytes.position(bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
            boolean isLast = bytes.hasRemaining();
            bytes.flip();
            chars.clear();
            CoderResult result = decoder.reset().decode(bytes, chars, isLast);
            while (result.isError()) {
                chars.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
                result = decoder.decode(bytes, chars, isLast);
            }
            return chars.flip().hasRemaining();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
