package xix.etl.file;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, however they end, with a limit on their length. */
public final class Lines implements AutoCloseable {
    public static final int MAX_LENGTH = 1_000_000;
    private static final char DOS_END_OF_FILE = 0x1A;

    /** @param isEnded false for a last line with no line end, which may have been cut off */
    public record Line(long number, String text, boolean isEnded) {}

    private final InputFile file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 15];
    private int position;
    private int limit;
    private long number;
    private boolean isAfterReturn;

    public Lines(InputFile file) {
        this(file, open(file));
    }

    public Lines(InputFile file, Reader reader) {
        this.file = file;
        this.reader = reader;
    }

    private static Reader open(InputFile file) {
        try {
            return Text.open(file);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** The next line, or null at the end. */
    public @Nullable Line next() {
        StringBuilder started = null;
        while (position < limit || fill()) {
            if (isAfterReturn && buffer[position] == '\n') {
                position++;
            }
            isAfterReturn = false;
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            if (position < limit && started == null) {
                return ended(new String(buffer, start, position - start));
            }
            started = (started == null ? new StringBuilder() : started).append(buffer, start, position - start);
            if (started.length() > MAX_LENGTH) {
                throw file.unreadable(
                        " line " + (number + 1)
                                + ": the line is longer than the limit of 1,000,000 characters. Check that the file has line ends.");
            }
            if (position < limit) {
                return ended(started.toString());
            }
        }
        String rest = started == null ? "" : started.toString().replace(String.valueOf(DOS_END_OF_FILE), "");
        return rest.isEmpty() ? null : new Line(++number, rest, false);
    }

    private Line ended(String text) {
        isAfterReturn = buffer[position++] == '\r';
        return new Line(++number, text, true);
    }

    private boolean fill() {
        try {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
            return limit > 0;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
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
