package xix.etl.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as Americans write them: 1234.5, $1,234.50, and (12.00), 12.00- or 12.00 CR for negatives. */
public final class Numbers {
    private static final int LONGEST = 60;
    private static final Pattern DIGITS =
            Pattern.compile("(\\d+|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?([eE]-\\d{1,2})?|\\.\\d+");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("([1-9]\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.00?)?");
    private static final Pattern SIGNED = Pattern.compile("-(.*)|(.*)-|\\((.*)\\)|(.*)CR");
    private static final Pattern DECORATION = Pattern.compile("^[+$\\h]+|[$\\h]+$");
    private static final Pattern ROUNDED_BY_EXCEL = Pattern.compile("-?\\d(\\.\\d+)?[eE]\\+\\d+");

    /** Floating point leaves errors near the 16th digit, as in 1018.0999999999999. Real digits stop long before. */
    private static final int DIGITS_OF_FLOAT_NOISE = 15;

    private Numbers() {}

    public static BigDecimal parse(String text) {
        if (text.length() > LONGEST) {
            throw notANumber(text);
        }
        if (isPlain(text)) {
            return new BigDecimal(text);
        }
        if (isRoundedByExcel(text) && text.length() - text.indexOf('+') <= 3 && new BigDecimal(text).scale() >= 2) {
            // As in 2.1000E+02, every digit down to the cent is there.
            return new BigDecimal(text);
        }
        String bare = undecorated(text.replace('\u2212', '-'));
        if (bare.equals("-") && text.contains("$")) {
            // Excel's accounting format writes zero so.
            return BigDecimal.ZERO;
        }
        Matcher signed = SIGNED.matcher(bare);
        boolean isNegative = signed.matches();
        for (int group = 1; isNegative && group <= signed.groupCount(); group++) {
            if (signed.group(group) != null) {
                bare = undecorated(signed.group(group));
            }
        }
        if (!DIGITS.matcher(bare).matches()) {
            throw notANumber(text);
        }
        BigDecimal number = new BigDecimal(bare.replace(",", ""));
        return isNegative ? number.negate() : number;
    }

    /** The number with exactly that many places. Digits past them are refused, never rounded away. */
    public static BigDecimal parse(String text, int wholeDigits, int places) {
        BigDecimal exact = parse(text);
        BigDecimal scaled = exact.setScale(places, RoundingMode.HALF_UP);
        if (exact.scale() > places && scaled.compareTo(exact) != 0 && !isFloatNoise(exact, scaled)) {
            throw new BadValue(
                    text,
                    places == 0
                            ? "is not a whole number. Correct it."
                            : "has more than " + places + " decimal places. Round it in the source or in a mapping.");
        }
        if (scaled.precision() - places > wholeDigits) {
            throw new BadValue(
                    text,
                    "has more than " + wholeDigits + " digits before the point. Check that it is in the right column.");
        }
        return scaled;
    }

    /** Whether the text is what Excel makes of a long identifier, such as 1.23E+12. */
    public static boolean isRoundedByExcel(String text) {
        return text.indexOf('+') > 0 && ROUNDED_BY_EXCEL.matcher(text).matches();
    }

    /** An identifier without what a program added when it took it for a number, as in 1234.0 or 1,234. */
    static String digitsOf(String identifier) {
        boolean isDressed = (identifier.endsWith(".0") || identifier.endsWith(".00") || identifier.indexOf(',') > 0)
                && WHOLE_NUMBER.matcher(identifier).matches();
        return isDressed ? identifier.replaceAll(",|\\.0+", "") : identifier;
    }

    private static boolean isFloatNoise(BigDecimal exact, BigDecimal scaled) {
        return exact.precision() >= DIGITS_OF_FLOAT_NOISE
                && exact.subtract(scaled).abs().compareTo(BigDecimal.ONE.movePointLeft(scaled.scale() + 4)) < 0;
    }

    private static boolean isPlain(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                points++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return points <= 1 && text.length() > points;
    }

    private static String undecorated(String text) {
        return DECORATION.matcher(text).replaceAll("");
    }

    private static BadValue notANumber(String text) {
        return new BadValue(
                text,
                isRoundedByExcel(text)
                        ? "has lost digits to Excel's scientific format. Export the column again with all its digits."
                        : "is not a number. Write it like 1234.50, with a point before the decimals.");
    }
}
