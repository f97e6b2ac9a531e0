package xix.sample.ncpdp;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** The text of a D.0 request or response, built from left to right. */
final class Transmission {
    private static final char GROUP = 0x1D;
    private static final char SEGMENT = 0x1E;
    private static final char FIELD = 0x1C;
    private static final String POSITIVE_LAST_DIGITS = "{ABCDEFGHI";

    private final StringBuilder text;

    Transmission(String header) {
        this.text = new StringBuilder(header);
    }

    Transmission transaction() {
        text.append(GROUP);
        return this;
    }

    Transmission segment(String number) {
        text.append(SEGMENT);
        return field("AM", number);
    }

    /** A null leaves the field out. */
    Transmission field(String name, @Nullable Object value) {
        if (value != null) {
            text.append(FIELD).append(name).append(value instanceof LocalDate day ? date(day) : value);
        }
        return this;
    }

    /** Amounts are never negative here, since a reversal carries none. */
    Transmission amount(String name, long cents) {
        return field(
                name, (cents < 10 ? "" : Long.toString(cents / 10)) + POSITIVE_LAST_DIGITS.charAt((int) (cents % 10)));
    }

    String text() {
        return text.toString();
    }

    static String date(LocalDate day) {
        return DateTimeFormatter.BASIC_ISO_DATE.format(day);
    }

    static String padded(String text, int width) {
        return text + " ".repeat(width - text.length());
    }

    static String digits(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(width - digits.length()) + digits;
    }
}
