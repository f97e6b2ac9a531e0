package xix.reports.surs.sampling;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import xix.model.table.Shape;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.ValueFormat;

/** The results of RAT-STATS's routines as tables. Totals and limits are in whole dollars, as it prints them. */
public final class Appraisals {
    record Limits(
            int confidenceLevel,
            BigDecimal pointEstimate,
            BigDecimal standardError,
            BigDecimal multiplier,
            BigDecimal lowerLimit,
            BigDecimal upperLimit,
            BigDecimal precisionPercent) {}

    record Described(
            String stratum,
            long frameSize,
            long sampleSize,
            long nonzero,
            BigDecimal mean,
            BigDecimal standardDeviation,
            BigDecimal skewness,
            BigDecimal kurtosis,
            BigDecimal pointEstimate,
            BigDecimal standardError) {}

    record Counted(int confidenceLevel, long pointEstimate, long lowerLimit, long upperLimit) {}

    record Drawn(String role, int drawOrder, String randomNumber) {}

    record Sized(int precisionPercent, int confidenceLevel, long sampleSize) {}

    private Appraisals() {}

    public static Result limits(Appraisal appraisal) {
        return numbers(
                Limits.class,
                Appraisal.LEVELS.stream()
                        .map(appraisal::interval)
                        .map(interval -> new Limits(
                                interval.level(),
                                whole(appraisal.total()),
                                rounded(appraisal.standardError(), 0),
                                rounded(interval.multiplier(), 12),
                                whole(interval.lower()),
                                whole(interval.upper()),
                                rounded(interval.precisionPercent(), 2)))
                        .toList());
    }

    public static Result strata(Appraisal appraisal) {
        return numbers(
                Described.class,
                appraisal.strata().stream()
                        .map(stratum -> new Described(
                                stratum.name(),
                                stratum.universe(),
                                stratum.values().size(),
                                stratum.values().stream()
                                        .filter(value -> value.signum() != 0)
                                        .count(),
                                rounded(stratum.mean(), 2),
                                rounded(stratum.deviation(), 2),
                                rounded(stratum.shape(3), 2),
                                rounded(stratum.shape(4), 2),
                                whole(stratum.total()),
                                rounded(Math.sqrt(stratum.variance()), 0)))
                        .toList());
    }

    public static Result errorRate(ErrorRate rate) {
        return numbers(
                Counted.class,
                Appraisal.LEVELS.stream()
                        .map(level -> new Counted(level, rate.estimate(), rate.lower(level), rate.upper(level)))
                        .toList());
    }

    /** The sample in ascending order, and then the spares as drawn. */
    public static Result random(List<Long> drawn, int size) {
        return numbers(
                Drawn.class,
                Stream.concat(
                                IntStream.range(0, size).boxed().sorted(Comparator.comparing(drawn::get)),
                                IntStream.range(size, drawn.size()).boxed())
                        .map(index -> new Drawn(
                                index < size ? "sample" : "spare",
                                index + 1,
                                drawn.get(index).toString()))
                        .toList());
    }

    public static Result sizes(long universe, double mean, double deviation) {
        return numbers(
                Sized.class,
                Stream.of(1, 2, 5, 10, 15, 20, 25)
                        .flatMap(precision -> Appraisal.LEVELS.stream()
                                .map(level -> new Sized(
                                        precision,
                                        level,
                                        Appraisal.sampleSize(universe, mean, deviation, level, precision))))
                        .toList());
    }

    /** Decimals here are estimates, which should not look like cents. */
    private static <R extends Record> Result numbers(Class<R> type, List<R> rows) {
        Result result = Result.of(Shape.of(type), rows);
        return new Result(
                result.fields().stream()
                        .map(field -> field.format() == ValueFormat.MONEY
                                ? new Field(field.name(), ValueFormat.NUMBER)
                                : field)
                        .toList(),
                result.rows());
    }

    private static BigDecimal whole(BigDecimal dollars) {
        return dollars.setScale(0, RoundingMode.HALF_UP);
    }

    private static BigDecimal rounded(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
    }
}
