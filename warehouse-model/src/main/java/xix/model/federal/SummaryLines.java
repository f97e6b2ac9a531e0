package xix.model.federal;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The lines of the summary sheet that XIX fills. */
public final class SummaryLines {
    public static final String THIS_QUARTER = "6";
    public static final String INCREASES = "7";
    public static final String THIRD_PARTY = "9A";
    public static final String PROBATE = "9B";
    public static final String FRAUD = "9C";
    public static final String OTHER_COLLECTIONS = "9D";
    public static final String DECREASES = "10B";
    public static final String OVERPAYMENTS = "10C";

    private SummaryLines() {}

    /** Whether the line claims or adjusts expenditure, rather than reporting money that came back. */
    public static boolean isExpenditure(@Nullable String line) {
        return THIS_QUARTER.equals(line) || INCREASES.equals(line) || DECREASES.equals(line);
    }

    static String ofPriorPeriod(BigDecimal change) {
        return change.signum() > 0 ? INCREASES : DECREASES;
    }
}
