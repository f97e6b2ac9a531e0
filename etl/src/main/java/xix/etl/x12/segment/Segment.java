package xix.etl.x12.segment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import xix.model.Money;

/** The segment under the cursor. Elements count from 1, a blank one is null, and only those asked for become objects. */
public final class Segment {
    private static final int RADIX = 37;
    private static final @Nullable String[] TAGS = new String[RADIX * RADIX * RADIX];

    final char[] chars = new char[Segments.MAX_LENGTH];
    /** Where the tag and each element end. */
    final int[] ends = new int[Segments.MAX_LENGTH + 1];

    private Delimiters delimiters = Delimiters.USUAL;
    private String tag = "";
    private int elements;
    private long position;
    private boolean isTooLong;
    private boolean startsInterchange;

    Segment() {}

    void set(int length, int elementCount, Delimiters inForce, boolean overflows) {
        position++;
        ends[elementCount] = length;
        elements = elementCount;
        delimiters = inForce;
        isTooLong = overflows;
        startsInterchange = false;
        tag = tagOf(ends[0]);
    }

    void setHeader(String text, Delimiters declared) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            chars[i] = text.charAt(i);
            if (chars[i] == declared.element()) {
                ends[count++] = i;
            }
        }
        set(text.length(), count, declared, false);
        startsInterchange = true;
    }

    /** Empty if the text does not start with two or three capitals and digits. */
    public String tag() {
        return tag;
    }

    /** Its place in the file, from 1. */
    public long position() {
        return position;
    }

    public int elements() {
        return elements;
    }

    public boolean isTooLong() {
        return isTooLong;
    }

    /** A whole ISA, and not only text that starts like one. */
    public boolean startsInterchange() {
        return startsInterchange;
    }

    public @Nullable String text(int element) {
        return element > elements ? null : trimmed(ends[element - 1] + 1, ends[element]);
    }

    /** In capitals, and empty if it is blank, so that it can be switched on. */
    public String code(int element) {
        return capitals(text(element));
    }

    public boolean is(int element, String code) {
        return code(element).equals(code);
    }

    public @Nullable String text(int element, int component) {
        if (element > elements) {
            return null;
        }
        int start = ends[element - 1] + 1;
        int seen = 1;
        for (int i = start; i < ends[element]; i++) {
            if (chars[i] == delimiters.component()) {
                if (seen++ == component) {
                    return trimmed(start, i);
                }
                start = i + 1;
            }
        }
        return seen == component ? trimmed(start, ends[element]) : null;
    }

    public String code(int element, int component) {
        return capitals(text(element, component));
    }

    /** A run of components, joined; null if all are blank. */
    public @Nullable String codes(int element, int first, int last, String separator) {
        String joined = null;
        for (int component = first; component <= last; component++) {
            String code = code(element, component);
            if (!code.isEmpty()) {
                joined = joined == null ? code : joined + separator + code;
            }
        }
        return joined;
    }

    /** Every component of every repetition of the element, separated by spaces. */
    public @Nullable String words(int element) {
        String words = code(element)
                .replace(delimiters.repetition(), ' ')
                .replace(delimiters.component(), ' ')
                .strip();
        return words.isEmpty() ? null : words;
    }

    public String required(int element) {
        return required(element, text(element));
    }

    /** The code of a composite that starts with its code list, as in HC:99213. */
    public String requiredCode(int element) {
        String code = text(element, 2);
        if (code == null) {
            throw bad(
                    element,
                    Fault.Type.MISSING_ELEMENT,
                    "it has no code after its qualifier. Fill it in, and separate the two as ISA16 says.");
        }
        return code;
    }

    /** The value that was read from the element, unless it was blank. */
    public <T> T required(int element, @Nullable T value) {
        if (value == null) {
            throw bad(element, Fault.Type.MISSING_ELEMENT, "it is blank, and the guide requires it. Fill it in.");
        }
        return value;
    }

    public @Nullable BigDecimal money(int element) {
        return ElementValues.money(this, element, text(element));
    }

    public BigDecimal requiredMoney(int element) {
        return required(element, money(element));
    }

    /** For the totals of records that do not load. */
    public BigDecimal moneyOrZero(int element) {
        try {
            return Objects.requireNonNullElse(money(element), Money.ZERO);
        } catch (BadSegment unreadable) {
            return Money.ZERO;
        }
    }

    public @Nullable BigDecimal quantity(int element) {
        return ElementValues.quantity(this, element, text(element));
    }

    public @Nullable LocalDate date(int element) {
        String text = text(element);
        return text == null ? null : ElementValues.date(this, element, text);
    }

    /** The tag, and then each element, blank ones as empty text. */
    public List<String> fields() {
        List<String> fields = new ArrayList<>(List.of(tag));
        for (int element = 1; element <= elements; element++) {
            fields.add(Objects.requireNonNullElse(text(element), ""));
        }
        return List.copyOf(fields);
    }

    public String asWritten() {
        return new String(chars, 0, ends[elements]);
    }

    /**
     * Writes the content in a form that does not depend on the delimiters.
     *
     * @param target has room for twice the longest segment, and one more byte
     * @return the offset after it
     */
    public int copyContent(byte[] target, int offset) {
        char element = delimiters.element();
        char component = delimiters.component();
        char repetition = delimiters.repetition();
        for (int i = 0; i < ends[elements]; i++) {
            char c = chars[i];
            if (c > 0xFF && c != element && c != component && c != repetition) {
                target[offset++] = (byte) (c >> 8);
            }
            target[offset++] = (byte) (c == element ? 1 : c == component ? 2 : c == repetition ? 3 : c);
        }
        target[offset] = 0;
        return offset + 1;
    }

    public BadSegment bad(int element, Fault.Type type, String cause) {
        return new BadSegment(position, tag, element, type, cause);
    }

    /** @param expected what must come before this segment */
    public BadSegment outOfPlace(String expected) {
        return bad(
                0, Fault.Type.UNEXPECTED_SEGMENT, "it must follow " + expected + ". Check the order of the segments.");
    }

    private @Nullable String trimmed(int start, int end) {
        while (start < end && chars[start] <= ' ') {
            start++;
        }
        while (start < end && chars[end - 1] <= ' ') {
            end--;
        }
        return start == end ? null : new String(chars, start, end - start);
    }

    private String tagOf(int length) {
        if (length < 2 || length > 3) {
            return "";
        }
        int index = 0;
        for (int i = 0; i < length; i++) {
            char c = chars[i];
            if (c >= 'A' && c <= 'Z') {
                index = index * RADIX + c - 'A' + 1;
            } else if (i > 0 && c >= '0' && c <= '9') {
                index = index * RADIX + c - '0' + 27;
            } else {
                return "";
            }
        }
        // Threads may race to fill a slot, and all put equal strings in it.
        String known = TAGS[index];
        if (known == null) {
            known = new String(chars, 0, length).intern();
            TAGS[index] = known;
        }
        return known;
    }

    private static String capitals(@Nullable String text) {
        return text == null ? "" : text.toUpperCase(Locale.ROOT);
    }
}
