package xix.etl.ncpdp;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import xix.etl.file.InputFile;
import xix.etl.file.Text;

/** Cuts a file at STX and ETX. Whatever lies between records, other than padding, is a faulty record of its own. */
final class FrameReader implements AutoCloseable {
    private static final int LONGEST = 100_000;
    private static final char STX = 0x02;
    private static final char ETX = 0x03;
    private static final char DOS_END_OF_FILE = 0x1A;

    private final InputFile file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 15];
    private int position;
    private int limit;
    private long number;
    private @Nullable Frame peeked;

    FrameReader(InputFile file) {
        this.file = file;
        try {
            this.reader = Text.open(file);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    @Nullable
    Frame peek() {
        if (peeked == null) {
            peeked = read();
        }
        return peeked;
    }

    /** The next record, or null at the end. */
    @Nullable
    Frame next() {
        Frame frame = peek();
        peeked = null;
        return frame;
    }

    private @Nullable Frame read() {
        while (hasMore() && isPadding(buffer[position])) {
            position++;
        }
        if (!hasMore()) {
            return null;
        }
        boolean isOpened = buffer[position] == STX;
        position += isOpened ? 1 : 0;
        StringBuilder text = new StringBuilder();
        for (; hasMore() && buffer[position] != STX && buffer[position] != ETX; position++) {
            if (text.length() <= LONGEST) {
                text.append(buffer[position]);
            }
        }
        boolean isClosed = hasMore() && buffer[position] == ETX;
        position += isClosed ? 1 : 0;
        if (text.length() > LONGEST) {
            return new Frame(++number, text.substring(0, 200), "is longer than the limit of 100,000 characters");
        }
        return new Frame(
                ++number,
                text.toString(),
                !isOpened ? "does not start with STX" : isClosed ? null : "is cut off before its ETX");
    }

    private static boolean isPadding(char c) {
        return " \t\r\n\0\uFEFF".indexOf(c) >= 0 || c == DOS_END_OF_FILE;
    }

    private boolean hasMore() {
        if (position == limit) {
            try {
                position = 0;
                limit = Math.max(0, reader.read(buffer));
            } catch (IOException e) {
                throw file.unreadable(e);
            }
        }
        return position < limit;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}
