package xix.reports.forecast;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import xix.model.Money;
import xix.model.period.Quarter;

/**
 * The method. Each of the last four quarters is carried forward by the trends in members and cost. Half of the estimate
 * is their mean, which steadies a small line, and half is the one in the same season, which keeps a yearly payment in
 * its quarter.
 */
final class Projection {
    private final History history;
    private final Map<Series.Pool, Trend> trends = new HashMap<>();

    Projection(History history) {
        this.history = history;
    }

    BigDecimal of(Series series, Quarter target) {
        List<Quarter> base = new ArrayList<>(history.latest(History.YEAR));
        if (base.isEmpty()) {
            return Money.ZERO;
        }
        if (base.size() == History.YEAR) {
            base.addAll(
                    Collections.nCopies(History.YEAR, history.sameSeason(target).orElseThrow()));
        }
        Trend trend = trends.computeIfAbsent(series.pool(), pool -> Trend.of(pool, history));
        return Money.sum(base, past -> history.amount(series, past).multiply(trend.factor(past, target)))
                .divide(BigDecimal.valueOf(base.size()), 2, RoundingMode.HALF_UP);
    }
}
