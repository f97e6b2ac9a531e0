package xix.reports.result;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How a column's values are written. No format rounds: a digit that the value has is a digit that is shown. */
public enum ValueFormat {
    TEXT,
    /** A whole number that is no quantity, such as a rank or a year. */
    INTEGER,
    COUNT,
    /** Dollars, or any other figure that always has two places. */
    MONEY,
    NUMBER,
    /** A number with the places that it was given, for a column that mixes counts and ratios. */
    FIGURE,
    PERCENT,
    FLAG,
    DATE;

    public boolean isNumeric() {
        return this != TEXT && this != FLAG && this != DATE;
    }

    /** The value for programs to read. It does not depend on the scale that an engine chose. */
    public String plain(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return padded(number, 0).toPlainString();
        }
        return value == null ? "" : value.toString();
    }

    /** The value for people to read. */
    public String printed(@Nullable Object value) {
        return printed(value, 0);
    }

    /** The same, with zeros added to reach that many decimal places. */
    public String printed(@Nullable Object value, int places) {
        if (this == INTEGER || !isNumeric() || !(value instanceof BigDecimal number)) {
            return plain(value);
        }
        StringBuilder text = new StringBuilder(padded(number, places).toPlainString());
        int point = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
        int firstDigit = number.signum() < 0 ? 1 : 0;
        for (int comma = point - 3; comma > firstDigit; comma -= 3) {
            text.insert(comma, ',');
        }
        return this == PERCENT ? text + "%" : text.toString();
    }

    /** The number with no trailing zeros beyond the places asked for, or the two of money. */
    public BigDecimal padded(BigDecimal number, int places) {
        if (this == FIGURE) {
            return number.setScale(Math.max(0, number.scale()));
        }
        BigDecimal shortest = number.stripTrailingZeros();
        return shortest.setScale(Math.max(shortest.scale(), Math.max(places, this == MONEY ? 2 : 0)));
    }
}
