package xix.reports.forecast;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.period.Quarter;
import xix.model.table.Shape;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.document.Words;
import xix.reports.result.Result;

/** Projects past quarters from the history before them, and measures the misses beside those of a plain baseline. */
public final class Backtest {
    /** One line, or a whole form, in one projected quarter. */
    record Outcome(BigDecimal actual, BigDecimal method, BigDecimal baseline) {
        Outcome plus(Outcome other) {
            return new Outcome(actual.add(other.actual), method.add(other.method), baseline.add(other.baseline));
        }
    }

    record Trial(int quartersAhead, List<Outcome> lines) {
        Outcome total() {
            return lines.stream().reduce(Outcome::plus).orElseThrow();
        }
    }

    /** Errors are in percent, and null where nothing was spent. */
    record Score(
            long forecasts,
            BigDecimal actualAmount,
            @Nullable BigDecimal methodLineError,
            @Nullable BigDecimal baselineLineError,
            @Nullable BigDecimal methodTotalError,
            @Nullable BigDecimal baselineTotalError) {}

    record Horizon(BudgetForm form, int quartersAhead, Score score) {}

    private Backtest() {}

    public static Calculated report(Result rows, Request request) {
        History history = History.read(rows, request);
        List<Horizon> horizons = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (BudgetForm form : BudgetForm.values()) {
            trials(history, form).stream()
                    .collect(Collectors.groupingBy(Trial::quartersAhead, TreeMap::new, Collectors.toList()))
                    .forEach((ahead, trials) -> horizons.add(new Horizon(form, ahead, score(trials))));
            notes.add(note(history, form));
        }
        notes.addAll(history.notes());
        return new Calculated(Result.of(Shape.of(Horizon.class), horizons), notes);
    }

    static String note(History history, BudgetForm form) {
        Score score = score(trials(history, form));
        String name = "Back-test of the " + form.toString().toUpperCase(Locale.ROOT);
        if (score.methodLineError() == null || score.methodTotalError() == null) {
            return name + ": none is possible, since it needs five usable quarters with spending on this form.";
        }
        return name + ", over " + Words.counted(score.forecasts(), "forecast") + ": this method missed by "
                + score.methodLineError()
                + "% by line and " + score.methodTotalError() + "% in total. The same quarter last year missed by "
                + score.baselineLineError() + "% and " + score.baselineTotalError() + "%.";
    }

    private static List<Trial> trials(History history, BudgetForm form) {
        List<Trial> trials = new ArrayList<>();
        List<Series> all = history.seriesOf(form);
        int size = history.quarters().size();
        for (int known = History.YEAR; known < size && !all.isEmpty(); known++) {
            History then = history.first(known);
            Projection projection = new Projection(then);
            for (int ahead = 1; ahead <= Math.min(Forecast.QUARTERS, size - known); ahead++) {
                Quarter target = history.quarters().get(known + ahead - 1);
                Map<BudgetLine, Outcome> lines = new HashMap<>();
                for (Series series : all) {
                    Outcome outcome = new Outcome(
                            history.amount(series, target),
                            projection.of(series, target),
                            then.amount(series, then.sameSeason(target).orElseThrow()));
                    lines.merge(series.line(), outcome, Outcome::plus);
                }
                trials.add(new Trial(ahead, List.copyOf(lines.values())));
            }
        }
        return trials;
    }

    private static Score score(List<Trial> trials) {
        List<Outcome> lines =
                trials.stream().flatMap(trial -> trial.lines().stream()).toList();
        List<Outcome> totals = trials.stream().map(Trial::total).toList();
        return new Score(
                trials.size(),
                Money.sum(totals, Outcome::actual),
                error(lines, Outcome::method),
                error(lines, Outcome::baseline),
                error(totals, Outcome::method),
                error(totals, Outcome::baseline));
    }

    private static @Nullable BigDecimal error(List<Outcome> outcomes, Function<Outcome, BigDecimal> forecast) {
        BigDecimal actual = Money.sum(outcomes, outcome -> outcome.actual().abs());
        BigDecimal missed = Money.sum(
                outcomes,
                outcome -> forecast.apply(outcome).subtract(outcome.actual()).abs());
        return actual.signum() == 0 ? null : missed.movePointRight(2).divide(actual, 1, RoundingMode.HALF_UP);
    }
}
