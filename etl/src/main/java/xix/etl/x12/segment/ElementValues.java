package xix.etl.x12.segment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.x12.QualifiedDate;

/** X12's numbers and dates. A message never quotes the value, since a slipped element may hold anything. */
public final class ElementValues {
    private static final int MAX_WHOLE_DIGITS = 11;
    private static final int MAX_LENGTH = 20;
    private static final int QUANTITY_SCALE = 6;

    private ElementValues() {}

    public static @Nullable BigDecimal money(Segment segment, int element, @Nullable String text) {
        if (text == null) {
            return null;
        }
        BigDecimal number = number(segment, element, text);
        if (number.scale() > 2 && number.stripTrailingZeros().scale() > 2) {
            throw segment.bad(
                    element, Fault.Type.BAD_NUMBER, "it has a fraction of a cent. Send two decimal places at most.");
        }
        return number.setScale(2, RoundingMode.UNNECESSARY);
    }

    public static @Nullable BigDecimal quantity(Segment segment, int element, @Nullable String text) {
        return text == null ? null : number(segment, element, text).setScale(QUANTITY_SCALE, RoundingMode.HALF_UP);
    }

    /** CCYYMMDD, with any time of day after it passed over. */
    public static LocalDate date(Segment segment, int element, String text) {
        if (text.length() == 8 || text.length() == 12) {
            try {
                int digits = Integer.parseInt(text, 0, 8, 10);
                if (digits >= 1800_01_01) {
                    return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
                }
            } catch (NumberFormatException | DateTimeException e) {
                throw notADate(segment, element);
            }
        }
        throw notADate(segment, element);
    }

    /** One day, or two with a hyphen between them. */
    public static QualifiedDate range(Segment segment, int element, String qualifier, String text) {
        int hyphen = text.indexOf('-');
        return hyphen < 0
                ? new QualifiedDate(qualifier, date(segment, element, text), null)
                : new QualifiedDate(
                        qualifier,
                        date(segment, element, text.substring(0, hyphen)),
                        date(segment, element, text.substring(hyphen + 1)));
    }

    private static BigDecimal number(Segment segment, int element, String text) {
        boolean hasPoint = false;
        boolean hasDigit = false;
        for (int i = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && !hasPoint) {
                hasPoint = true;
            } else if (c >= '0' && c <= '9') {
                hasDigit = true;
            } else {
                throw notANumber(segment, element);
            }
        }
        if (!hasDigit) {
            throw notANumber(segment, element);
        }
        BigDecimal number = text.length() > MAX_LENGTH ? null : new BigDecimal(text);
        if (number == null || number.precision() - number.scale() > MAX_WHOLE_DIGITS) {
            throw segment.bad(
                    element,
                    Fault.Type.LONG_ELEMENT,
                    "it has more than " + MAX_WHOLE_DIGITS + " digits before the point, or " + MAX_LENGTH
                            + " in all. Check the figure.");
        }
        return number;
    }

    private static BadSegment notANumber(Segment segment, int element) {
        return segment.bad(element, Fault.Type.BAD_NUMBER, "it is not a number. Send it as in 1234.5 or -12.");
    }

    private static BadSegment notADate(Segment segment, int element) {
        return segment.bad(element, Fault.Type.BAD_DATE, "it is not a date. Send it as CCYYMMDD, as in 20250228.");
    }
}
