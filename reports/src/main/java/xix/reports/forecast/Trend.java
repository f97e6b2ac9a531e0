package xix.reports.forecast;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import xix.model.Money;
import xix.model.period.Quarter;

/**
 * How a pool's members and its cost per member month move. Factors are floating point, and dollars never are.
 *
 * @param members each quarter's member months; all 1 where the pool's cost does not go by members
 * @param memberGrowth the factor for a quarter
 * @param costGrowth the factor for a quarter
 */
record Trend(Map<Quarter, Long> members, Quarter last, double memberGrowth, double costGrowth) {
    /** A step such as an expansion or an unwinding is not a trend, and must not compound for two years. */
    private static final double MOST_YEARLY_CHANGE = 0.15;

    static Trend of(Series.Pool pool, History history) {
        Map<Quarter, Long> members = members(pool, history);
        List<Quarter> known = history.latest(2 * History.YEAR).stream()
                .filter(members::containsKey)
                .toList();
        Quarter last = known.get(known.size() - 1);
        Quarter from = known.get(Math.max(0, known.size() - 1 - History.YEAR));
        double memberGrowth =
                quarterly(requireNonNull(members.get(from)), requireNonNull(members.get(last)), last.since(from));

        // Only like quarters are compared, so that a season is not taken for a trend.
        double costBefore = 0;
        double costNow = 0;
        for (Quarter quarter : known) {
            Quarter before = quarter.plus(-History.YEAR);
            if (known.contains(before)) {
                costBefore += spent(pool, history, before) / requireNonNull(members.get(before));
                costNow += spent(pool, history, quarter) / requireNonNull(members.get(quarter));
            }
        }
        return new Trend(members, last, memberGrowth, quarterly(costBefore, costNow, History.YEAR));
    }

    /** What a dollar of a past quarter becomes in a later one. */
    BigDecimal factor(Quarter past, Quarter target) {
        double projected = requireNonNull(members.get(last)) * StrictMath.pow(memberGrowth, target.since(last));
        return BigDecimal.valueOf(
                projected / requireNonNull(members.get(past)) * StrictMath.pow(costGrowth, target.since(past)));
    }

    private static Map<Quarter, Long> members(Series.Pool pool, History history) {
        boolean isPerMember = !pool.section().isAdministration()
                && history.latest(History.YEAR).stream()
                        .allMatch(quarter -> history.enrollment().of(pool.funding(), quarter) > 0);
        Map<Quarter, Long> members = new HashMap<>();
        for (Quarter quarter : history.quarters()) {
            long count = isPerMember ? history.enrollment().of(pool.funding(), quarter) : 1;
            if (count > 0) {
                members.put(quarter, count);
            }
        }
        return members;
    }

    private static double spent(Series.Pool pool, History history, Quarter quarter) {
        List<Series> pooled = history.amounts().keySet().stream()
                .filter(series -> series.pool().equals(pool))
                .toList();
        return Money.sum(pooled, series -> history.amount(series, quarter)).doubleValue();
    }

    private static double quarterly(double before, double now, int quarters) {
        if (quarters == 0 || before <= 0 || now <= 0) {
            return 1;
        }
        double yearly = StrictMath.pow(now / before, (double) History.YEAR / quarters);
        return StrictMath.pow(
                Math.max(1 - MOST_YEARLY_CHANGE, Math.min(1 + MOST_YEARLY_CHANGE, yearly)), 1.0 / History.YEAR);
    }
}
