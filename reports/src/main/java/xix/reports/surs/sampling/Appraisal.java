package xix.reports.surs.sampling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import xix.model.ErrorCode;
import xix.model.Money;
import xix.model.XixException;

/** RAT-STATS's variable appraisal: the total of a frame, from a simple or a stratified random sample of it. */
public record Appraisal(List<Stratum> strata) {
    public static final List<Integer> LEVELS = List.of(80, 90, 95);

    private static final double ACCURACY = 1e-13;

    /** @param universe the size of the stratum's frame */
    public record Stratum(String name, long universe, List<BigDecimal> values) {
        public Stratum {
            values = List.copyOf(values);
            if (values.size() > universe || values.size() < Math.min(2, Math.max(1, universe))) {
                throw new XixException(
                        ErrorCode.BAD_SAMPLE,
                        "Stratum " + name + " has " + values.size() + " values from a frame of " + universe
                                + ". A sample needs two or more, and no more than its frame.");
            }
        }

        public double mean() {
            return Money.sum(values, value -> value).doubleValue() / values.size();
        }

        public double deviation() {
            return Math.sqrt(StatUtils.variance(
                    values.stream().mapToDouble(BigDecimal::doubleValue).toArray()));
        }

        /** The third or fourth moment about the mean, over the deviation's same power, both on n: skewness or kurtosis. */
        public double shape(int power) {
            return moment(2) == 0 ? 0 : moment(power) / StrictMath.pow(moment(2), power / 2.0);
        }

        BigDecimal total() {
            return Money.sum(values, value -> value)
                    .multiply(BigDecimal.valueOf(universe))
                    .divide(BigDecimal.valueOf(values.size()), MathContext.DECIMAL128);
        }

        double variance() {
            return (double) universe * (universe - values.size()) * deviation() * deviation() / values.size();
        }

        private double moment(int power) {
            double mean = mean();
            return values.stream()
                            .mapToDouble(value -> StrictMath.pow(value.doubleValue() - mean, power))
                            .sum()
                    / values.size();
        }
    }

    /** @param multiplier Student's t for one stratum, and the normal z for several */
    public record Interval(int level, double multiplier, BigDecimal lower, BigDecimal upper, double precisionPercent) {}

    public Appraisal {
        strata = List.copyOf(strata);
    }

    public BigDecimal total() {
        return Money.sum(strata, Stratum::total);
    }

    public double standardError() {
        return Math.sqrt(strata.stream().mapToDouble(Stratum::variance).sum());
    }

    /** @param level two-sided, in percent */
    public Interval interval(int level) {
        int freedom = Math.max(1, strata.get(0).values().size() - 1);
        double multiplier = strata.size() > 1
                ? normal(level)
                : new TDistribution(null, freedom, ACCURACY).inverseCumulativeProbability(upperTail(level));
        BigDecimal precision = BigDecimal.valueOf(multiplier * standardError());
        return new Interval(
                level,
                multiplier,
                total().subtract(precision),
                total().add(precision),
                total().signum() > 0 ? 100 * precision.doubleValue() / total().doubleValue() : 0);
    }

    /** RAT-STATS's size for a simple random sample whose interval is within that percent of the total. */
    public static long sampleSize(long universe, double mean, double deviation, int level, double precisionPercent) {
        double error = precisionPercent / 100 * mean * universe / normal(level);
        return Math.round(
                deviation * universe * deviation * universe / (error * error + universe * deviation * deviation));
    }

    private static double normal(int level) {
        return new NormalDistribution(null, 0, 1).inverseCumulativeProbability(upperTail(level));
    }

    private static double upperTail(int level) {
        return (100 + level) / 200.0;
    }
}
