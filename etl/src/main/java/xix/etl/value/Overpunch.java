package xix.etl.value;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Zoned decimals, in which one character holds both a digit and the number's sign. */
public final class Overpunch {
    private static final String POSITIVE = "{ABCDEFGHI";
    private static final String NEGATIVE = "}JKLMNOPQR";
    private static final Pattern ZONED = Pattern.compile("\\d{0,30}[\\d{}A-R]");

    private Overpunch() {}

    /** A number with that many implied decimal places, whose last digit may carry its sign. */
    public static BigDecimal parse(String text, int places) {
        if (!ZONED.matcher(text).matches()) {
            throw new BadValue(text, "is not a signed number. Write digits with the sign over the last, as in 125{.");
        }
        char last = text.charAt(text.length() - 1);
        int digit = Character.isDigit(last) ? last - '0' : Math.max(POSITIVE.indexOf(last), NEGATIVE.indexOf(last));
        BigDecimal number = new BigDecimal(text.substring(0, text.length() - 1) + digit).movePointLeft(places);
        return NEGATIVE.indexOf(last) < 0 ? number : number.negate();
    }
}
