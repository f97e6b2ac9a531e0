package xix.reports.surs.study;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** A limit that is the same for all peers: from the mean and standard deviation, from the quartiles, or fixed. */
public record Spread(double center, double limit, double step, int sign) {
    private static final double LEAST_RANGE_OF_SHARES = 0.05;
    private static final double ROUNDING_NOISE = 1e-9;

    /** The upper quartile plus that many interquartile ranges: HHS-OIG's test for an extreme outlier uses three. */
    public static Optional<Spread> fence(double[] peers, double ranges, boolean isShare) {
        return of(new Limit(Limit.Method.FENCE, ranges, Limit.Direction.HIGH, false), peers, isShare);
    }

    static Optional<Spread> of(Limit limit, double[] peers, boolean isShare) {
        int sign = limit.direction().sign();
        if (limit.method() == Limit.Method.FIXED) {
            return Optional.of(new Spread(
                    peers.length == 0 ? limit.bound() : quantile(peers, 0.5),
                    limit.bound(),
                    limit.bound() > 0 ? limit.bound() : 1,
                    sign));
        }
        if (peers.length < Norm.FEWEST_PEERS) {
            return Optional.empty();
        }
        Spread spread;
        if (limit.method() == Limit.Method.CLASSIC) {
            double mean = StatUtils.mean(peers);
            double deviation = Math.sqrt(StatUtils.variance(peers));
            spread = new Spread(mean, mean + sign * limit.bound() * deviation, deviation, sign);
        } else {
            double lower = quantile(peers, 0.25);
            double upper = quantile(peers, 0.75);
            double range = upper - lower > ROUNDING_NOISE * upper
                    ? upper - lower
                    : isShare ? LEAST_RANGE_OF_SHARES : Norm.LEAST_SPREAD * upper;
            spread = new Spread(
                    quantile(peers, 0.5), (sign > 0 ? upper : lower) + sign * limit.bound() * range, range, sign);
        }
        return spread.step() > ROUNDING_NOISE * spread.center() ? Optional.of(spread) : Optional.empty();
    }

    /** Interpolates between the nearest values, as Excel's PERCENTILE does. */
    static double quantile(double[] values, double fraction) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, 100 * fraction);
    }

    Norm.Standing judge(double value) {
        return new Norm.Standing(center, limit, sign * (value - limit) / step);
    }
}
