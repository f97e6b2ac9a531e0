package xix.etl.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How Excel shows a number, which is all that tells a date or a padded code from an amount. */
record CellFormat(Style style, String mask) {
    enum Style {
        DATE,
        PERCENT,
        PADDED,
        PLAIN
    }

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("(?i)[yd]|mmm");
    private static final Pattern PADDED = Pattern.compile("0[0-]*0");
    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final BigDecimal FIRST_INEXACT = BigDecimal.TEN.pow(15);
    private static final int LAST_SERIAL = 2_958_465;

    /** @param code null for a built-in format, which the workbook gives only by its number */
    static CellFormat of(int id, @Nullable String code) {
        if (code == null) {
            boolean isDate =
                    (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
            return new CellFormat(isDate ? Style.DATE : id == 9 || id == 10 ? Style.PERCENT : Style.PLAIN, "");
        }
        String symbols = LITERALS.matcher(code).replaceAll("");
        if (DATE.matcher(symbols).find() && !symbols.equalsIgnoreCase("standard")) {
            return new CellFormat(Style.DATE, "");
        }
        String mask = code.replaceAll("[\\\\\"]", "").split(";", -1)[0];
        return new CellFormat(
                symbols.contains("%") ? Style.PERCENT : PADDED.matcher(mask).matches() ? Style.PADDED : Style.PLAIN,
                mask);
    }

    /** The number as a delimited file would hold it. It is never rounded to the places that are shown. */
    String text(BigDecimal stored, boolean countsFrom1904) {
        BigDecimal number = withoutNoise(stored);
        if (number.abs().compareTo(FIRST_INEXACT) >= 0) {
            // Excel keeps 15 digits. In this form the cell is refused wherever the rest would matter.
            return String.format(Locale.ROOT, "%.14E", number);
        }
        return switch (style) {
            case DATE -> date(number, countsFrom1904);
            case PERCENT -> number.movePointRight(2).toPlainString() + "%";
            case PADDED ->
                number.signum() < 0 || number.scale() > 0 ? number.toPlainString() : padded(number.toPlainString());
            case PLAIN -> number.toPlainString();
        };
    }

    /** 1018.1 is saved as 1018.0999999999999. A longer error is left whole, for the column's reader to judge. */
    private static BigDecimal withoutNoise(BigDecimal stored) {
        if (Math.abs(stored.scale()) > 100) {
            return stored.scale() > 0 ? BigDecimal.ZERO : FIRST_INEXACT;
        }
        BigDecimal typed = stored.round(EXCEL_PRECISION).stripTrailingZeros();
        return typed.scale() <= 10 ? typed : stored;
    }

    private static String date(BigDecimal serial, boolean countsFrom1904) {
        long days = (long) Math.floor(serial.doubleValue() + 1e-9);
        // Excel counts a 29 February 1900, which never was, and shows zero as the day before 1 January.
        if (days < 1 || days > LAST_SERIAL || (days == 60 && !countsFrom1904)) {
            return serial.toPlainString();
        }
        LocalDate origin = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
        return origin.plusDays(days).toString();
    }

    private String padded(String digits) {
        StringBuilder shown = new StringBuilder(mask);
        int left = digits.length();
        for (int i = mask.length() - 1; i >= 0 && left > 0; i--) {
            if (mask.charAt(i) == '0') {
                shown.setCharAt(i, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + shown;
    }
}
