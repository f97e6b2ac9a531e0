package xix.reports.catalogue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A column that is one column over another. In a total it is the ratio of the totals. */
public record Ratio(String numerator, String denominator, int times, int places) {
    @Nullable
    BigDecimal of(@Nullable Object part, @Nullable Object whole) {
        return part instanceof BigDecimal above && whole instanceof BigDecimal below && below.signum() != 0
                ? above.multiply(BigDecimal.valueOf(times)).divide(below, places, RoundingMode.HALF_UP)
                : null;
    }
}
