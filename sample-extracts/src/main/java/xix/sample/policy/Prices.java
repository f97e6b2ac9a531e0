package xix.sample.policy;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The tables give the prices of 2025, which rise by 3 percent each January. */
public final class Prices {
    private static final int TABLE_YEAR = 2025;
    private static final double YEARLY_RISE = 1.03;

    private Prices() {}

    public static double level(int year) {
        return StrictMath.pow(YEARLY_RISE, year - TABLE_YEAR);
    }

    public static long cents(double tableDollars, int year) {
        return Math.round(tableDollars * level(year) * 100);
    }

    public static long cents(@Nullable BigDecimal dollars) {
        return dollars == null ? 0 : dollars.movePointRight(2).longValueExact();
    }

    public static BigDecimal dollars(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }
}
