package xix.etl.x12.segment;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An ISA segment, known by its sixteen elements and not by their widths, since senders trim and wrap it.
 *
 * @param end the index after its terminator
 */
record InterchangeStart(String text, Delimiters delimiters, int end) {
    /** How far a match may look ahead. */
    static final int REACH = 400;

    private static final int ELEMENTS = 16;
    private static final int REPETITION = 11;
    private static final int VERSION = 12;

    /** The ISA that starts at that index, or null if something else does. */
    static @Nullable InterchangeStart at(char[] chars, int start, int limit) {
        int reach = Math.min(limit, start + REACH);
        StringBuilder text = new StringBuilder();
        int separators = 0;
        int index = start;
        while (index < reach && separators < ELEMENTS) {
            char c = chars[index++];
            if (Delimiters.isLineEnd(c)) {
                continue;
            }
            int length = text.append(c).length();
            if ((length <= 3 && c != "ISA".charAt(length - 1)) || (length == 4 && !Delimiters.canSeparate(c))) {
                return null;
            }
            separators += length > 3 && c == text.charAt(3) ? 1 : 0;
        }
        while (index < reach && Delimiters.isLineEnd(chars[index])) {
            index++;
        }
        if (index + 1 >= reach) {
            return null;
        }
        char element = text.charAt(3);
        char component = chars[index++];
        String[] fields = text.append(component).toString().split(Pattern.quote(String.valueOf(element)), -1);
        if (!fields[1].matches("[0-9 ]{0,2}")
                || fields[3].length() > 2
                || !fields[VERSION].matches("\\d{3,5}")
                || component == element) {
            return null;
        }
        String repetition = fields[REPETITION];
        char repeats = repetition.length() == 1 && Delimiters.canSeparate(repetition.charAt(0))
                ? repetition.charAt(0)
                : Delimiters.NONE;
        // A line end before a terminator is only wrapping.
        int next = index;
        while (next < reach && (chars[next] == ' ' || Delimiters.isLineEnd(chars[next]))) {
            next++;
        }
        if (next < reach && Delimiters.canSeparate(chars[next]) && chars[next] != element) {
            return new InterchangeStart(
                    text.toString(), new Delimiters(element, component, repeats, chars[next]), next + 1);
        }
        return next == index
                ? null
                : new InterchangeStart(text.toString(), new Delimiters(element, component, repeats, '\n'), next);
    }
}
