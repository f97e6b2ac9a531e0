package xix.reports.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import xix.reports.result.ValueFormat;

/** Figures as they stand in a sentence. */
public final class Words {
    private Words() {}

    public static String dollars(BigDecimal amount) {
        return (amount.signum() < 0 ? "-$" : "$") + ValueFormat.MONEY.printed(amount.abs());
    }

    public static String counted(long count, String noun) {
        return ValueFormat.COUNT.printed(BigDecimal.valueOf(count)) + " " + noun + (count == 1 ? "" : "s");
    }

    /** An estimate, to two places or, from ten up, to one. */
    public static String figure(double estimate) {
        return ValueFormat.NUMBER.printed(
                BigDecimal.valueOf(estimate).setScale(Math.abs(estimate) < 10 ? 2 : 1, RoundingMode.HALF_UP));
    }
}
