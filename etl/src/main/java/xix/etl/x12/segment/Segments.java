package xix.etl.x12.segment;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import xix.etl.file.InputFile;
import xix.etl.file.Text;

/**
 * Cuts text into segments, in constant memory. No text stops it: what is no segment comes out with an empty tag, and
 * an ISA starts a new interchange with its own delimiters wherever it stands, even in the middle of a cut-off segment.
 */
public final class Segments implements AutoCloseable {
    public static final int MAX_LENGTH = 16_384;
    /** How much text may come before the first ISA. */
    public static final int MAX_PREAMBLE = 65_536;

    private static final int WINDOW = 2 * MAX_LENGTH;
    private static final Pattern FRAGMENT = Pattern.compile("\\s*(ISA\\*\\d\\d|GS\\*[A-Z]{2}|ST\\*\\d{3})\\*");
    private static final char DOS_END_OF_FILE = 0x1A;

    private final InputFile file;
    private final Reader reader;
    private final char[] buffer = new char[2 * MAX_PREAMBLE];
    private final Segment segment = new Segment();
    private final boolean isX12;
    private Delimiters delimiters;
    private int position;
    private int limit;
    private boolean isExhausted;

    public Segments(InputFile file) {
        this.file = file;
        try {
            this.reader = Text.open(file);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        fill();
        InterchangeStart first = firstInterchange();
        this.isX12 = first != null
                || FRAGMENT.matcher(java.nio.CharBuffer.wrap(buffer, 0, limit)).lookingAt();
        this.delimiters = first == null ? Delimiters.USUAL : first.delimiters();
    }

    /** Whether the file has an ISA near its start, or starts as X12 that has lost it. */
    public boolean isX12() {
        return isX12;
    }

    /** The next segment, which is valid until the call after, or null at the end. */
    public @Nullable Segment next() {
        if (!skipFiller()) {
            return null;
        }
        InterchangeStart start = interchangeAt(position);
        if (start == null) {
            scan();
        } else {
            delimiters = start.delimiters();
            position = start.end();
            segment.setHeader(start.text(), delimiters);
        }
        return segment;
    }

    private void scan() {
        char[] source = buffer;
        char[] target = segment.chars;
        int[] ends = segment.ends;
        char element = delimiters.element();
        char terminator = delimiters.terminator();
        int stop = Math.min(limit, position + WINDOW - InterchangeStart.REACH);
        int length = 0;
        int elements = 0;
        int index = position;
        boolean isEnded = false;
        while (index < stop && length < MAX_LENGTH) {
            char c = source[index++];
            if (c == element) {
                ends[elements++] = length;
            } else if (c == terminator) {
                isEnded = true;
                break;
            } else if (c <= '\r' && Delimiters.isLineEnd(c)) {
                if (terminator == '\n') {
                    isEnded = true;
                    break;
                }
                continue;
            } else if (c == 'I' && interchangeAt(index - 1) != null) {
                index--;
                isEnded = true;
                break;
            }
            target[length++] = c;
        }
        position = index;
        segment.set(length, elements, delimiters, !isEnded && index < limit);
    }

    private @Nullable InterchangeStart interchangeAt(int index) {
        boolean isLikely = buffer[index] == 'I'
                && index + 3 < limit
                && (buffer[index + 1] == 'S'
                        ? buffer[index + 2] == 'A' || buffer[index + 2] <= '\r'
                        : buffer[index + 1] <= '\r');
        return isLikely ? InterchangeStart.at(buffer, index, limit) : null;
    }

    /** Padding, empty segments, and the marks that joining files leaves between them. */
    private boolean skipFiller() {
        while (true) {
            if (limit - position < WINDOW && !isExhausted) {
                fill();
            }
            if (position == limit) {
                return false;
            }
            char c = buffer[position];
            if (c > ' ' ? c != delimiters.terminator() && c != '\uFEFF' : c == delimiters.element()) {
                return true;
            }
            position++;
        }
    }

    /** A zero byte ends the search, so that an archive that stores X12 uncompressed is not taken for it. */
    private @Nullable InterchangeStart firstInterchange() {
        for (int index = 0; index < Math.min(limit, MAX_PREAMBLE) && buffer[index] != 0; index++) {
            InterchangeStart start = interchangeAt(index);
            if (start != null) {
                return start;
            }
        }
        return null;
    }

    private void fill() {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        try {
            while (limit < buffer.length && !isExhausted) {
                int count = reader.read(buffer, limit, buffer.length - limit);
                isExhausted = count < 0;
                limit += Math.max(count, 0);
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        if (isExhausted && limit > position && buffer[limit - 1] == DOS_END_OF_FILE) {
            limit--;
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
