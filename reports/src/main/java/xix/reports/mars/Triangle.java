package xix.reports.mars;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import xix.model.Money;

/** Claim payments by month of service and months of lag, as they stood at the end of one month. */
final class Triangle {
    /** What is paid later than this counts at this lag. */
    static final int LONGEST_LAG = 24;
    /** Each step of development is averaged over this many of the latest months of service that have taken it. */
    private static final int MONTHS_AVERAGED = 12;
    /** Below this, a month's own payments say little, and the months before it stand in. */
    private static final double CREDIBLE = 0.5;

    private static final int MONTHS_STANDING_IN = 3;

    private final YearMonth valued;
    private final NavigableMap<YearMonth, BigDecimal[]> paid = new TreeMap<>();
    private final double[] completion = new double[LONGEST_LAG + 1];

    record Payment(YearMonth served, YearMonth paidIn, BigDecimal amount) {}

    /** @param firstPaid the first month loaded. Services before it lack their early payments, and teach nothing */
    Triangle(List<Payment> payments, YearMonth firstPaid, YearMonth valued) {
        this.valued = valued;
        for (Payment payment : payments) {
            if (!payment.paidIn().isAfter(valued)) {
                BigDecimal[] byLag = paid.computeIfAbsent(
                        payment.served(),
                        unused ->
                                Collections.nCopies(LONGEST_LAG + 1, Money.ZERO).toArray(BigDecimal[]::new));
                int lag = lag(payment.served(), payment.paidIn());
                byLag[lag] = byLag[lag].add(payment.amount());
            }
        }
        completion[LONGEST_LAG] = 1;
        for (int lag = LONGEST_LAG - 1; lag >= 0; lag--) {
            double before = 0;
            double after = 0;
            for (int back = 1;
                    back <= MONTHS_AVERAGED
                            && !valued.minusMonths((long) lag + back).isBefore(firstPaid);
                    back++) {
                before += through(valued.minusMonths((long) lag + back), lag).doubleValue();
                after += through(valued.minusMonths((long) lag + back), lag + 1).doubleValue();
            }
            completion[lag] = completion[lag + 1] * (after > 0 ? Math.max(0, before) / after : 1);
        }
    }

    static int lag(YearMonth served, YearMonth later) {
        return (int) Math.max(0, Math.min(LONGEST_LAG, ChronoUnit.MONTHS.between(served, later)));
    }

    Set<YearMonth> months() {
        return paid.keySet();
    }

    /** What was paid for a month of service at lags up to that one. */
    BigDecimal through(YearMonth served, int lag) {
        BigDecimal[] byLag = paid.get(served);
        return byLag == null ? Money.ZERO : Money.sum(Arrays.asList(byLag).subList(0, lag + 1), amount -> amount);
    }

    /** The share of a month's final cost that is paid by that lag. */
    double completion(int lag) {
        return completion[lag];
    }

    BigDecimal unpaid(YearMonth served) {
        return expectedBy(served, LONGEST_LAG);
    }

    /** What is still to be paid for a month of service, up to that lag. */
    BigDecimal expectedBy(YearMonth served, int lag) {
        return Money.toCents(
                BigDecimal.valueOf(finalCost(served) * (completion[lag] - completion[lag(served, valued)])));
    }

    /** The chain ladder, or for the latest months the Bornhuetter-Ferguson method. */
    private double finalCost(YearMonth served) {
        if (isCredible(served)) {
            return through(served, LONGEST_LAG).doubleValue() / completion[lag(served, valued)];
        }
        return paid.headMap(served, false).descendingKeySet().stream()
                .filter(this::isCredible)
                .limit(MONTHS_STANDING_IN)
                .mapToDouble(this::finalCost)
                .average()
                .orElse(0);
    }

    private boolean isCredible(YearMonth served) {
        return completion[lag(served, valued)] >= CREDIBLE;
    }
}
