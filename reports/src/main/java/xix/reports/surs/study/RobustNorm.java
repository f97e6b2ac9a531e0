package xix.reports.surs.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import xix.model.claim.Standing;

/**
 * Judges the logarithm of observed over expected, whose variance has two parts. Chance shrinks as a subject grows, so a
 * tiny practice does not lead by luck. Honest difference in practice does not shrink, so a large one does not lead by
 * size. Both come from quantiles and from the peers within the limit, so outliers cannot widen them.
 *
 * @param rate the usual numerator for a unit of exposure
 * @param dispersion the variance of a numerator over its mean, which is 1 for events that come singly
 * @param practice the variance of the logarithm among honest peers of great size
 */
record RobustNorm(double rate, double dispersion, double practice, Limit limit) implements Norm {
    private static final double NORMAL_MEDIAN_MISS = 0.6745;
    private static final double NORMAL_85TH = 1.0364;
    private static final int FEWEST_FOR_TAIL = 40;
    private static final int REFINEMENTS = 2;
    private static final double OUTLYING = 3;
    private static final double LEAST_DISPERSION = 0.02;

    static Optional<RobustNorm> of(List<Tally> peers, Limit limit) {
        List<Tally> sorted = peers.stream()
                .sorted(Comparator.comparingDouble(Tally::adjustedRatio))
                .toList();
        if (sorted.size() < FEWEST_PEERS || sum(sorted, Tally::numerator) <= 0) {
            return Optional.empty();
        }
        List<Tally> most = sorted.subList(0, sorted.size() * 9 / 10);
        double dispersion = dispersion(sum(most, Tally::numerator) > 0 ? most : sorted);
        // Where no peer has the thing at all, half an event among them stands for its rate.
        double leastRate = dispersion / 2 / sum(sorted, Tally::exposure);
        double median = Spread.quantile(
                sorted.stream().mapToDouble(Tally::adjustedRatio).toArray(), 0.5);
        RobustNorm norm = new RobustNorm(Math.max(leastRate, median), dispersion, 0, limit).spreadOver(sorted);
        for (int i = 0; i < REFINEMENTS; i++) {
            norm = new RobustNorm(Math.max(leastRate, norm.rateOfInliers(sorted)), dispersion, 0, limit)
                    .spreadOver(sorted);
        }
        return Optional.of(norm);
    }

    @Override
    public Standing judge(Tally subject) {
        int sign = limit.direction().sign();
        double spread = Math.sqrt(practice + chance(subject));
        double bound = (expected(subject) + offset()) * StrictMath.exp(sign * limit.bound() * spread) - offset();
        return new Standing(
                expected(subject) / subject.denominator(),
                Math.max(0, bound) / subject.denominator(),
                sign * logRatio(subject) / spread - limit.bound());
    }

    /** The subject's ratio, pulled toward the norm by as much as chance explains. */
    double shrunk(Tally subject) {
        return rate * StrictMath.exp(logRatio(subject) * practice / (practice + chance(subject)));
    }

    private static double dispersion(List<Tally> peers) {
        double total = sum(peers, Tally::numerator);
        return Math.max(
                sum(peers, Tally::variance) / total,
                LEAST_DISPERSION * total / Math.max(1, sum(peers, Tally::support)));
    }

    /** The least variance of practice at which the peers' scores are no wider than a normal curve's. */
    private RobustNorm spreadOver(List<Tally> peers) {
        double[] middle = new double[peers.size()];
        double[] tail = new double[peers.size()];
        for (int i = 0; i < middle.length; i++) {
            double distance = logRatio(peers.get(i));
            double chance = chance(peers.get(i));
            middle[i] = square(distance / NORMAL_MEDIAN_MISS) - chance;
            tail[i] = square(Math.max(0, distance * limit.direction().sign()) / NORMAL_85TH) - chance;
        }
        double found = Math.max(
                Spread.quantile(middle, 0.5), peers.size() < FEWEST_FOR_TAIL ? 0 : Spread.quantile(tail, 0.85));
        // A spread from few peers is itself uncertain.
        return new RobustNorm(
                rate, dispersion, Math.max(square(LEAST_SPREAD), found) * (1 + 8.0 / peers.size()), limit);
    }

    private double rateOfInliers(List<Tally> peers) {
        double numerator = 0;
        double exposure = 0;
        for (Tally peer : peers) {
            if (square(logRatio(peer)) < square(OUTLYING) * (practice + chance(peer))) {
                double weight = 1 / (dispersion + practice * expected(peer));
                numerator += weight * peer.numerator();
                exposure += weight * peer.exposure();
            }
        }
        return exposure > 0 ? numerator / exposure : rate;
    }

    private double logRatio(Tally subject) {
        return StrictMath.log((subject.numerator() + offset()) / (expected(subject) + offset()));
    }

    /**
     * The peers' dispersion at the logarithmic mean of observed and expected, which comes close to a Poisson deviance. Or
     * the subject's own variance if that is more, so that one costly member makes no lead.
     */
    private double chance(Tally subject) {
        double observed = subject.numerator() + offset();
        double distance = logRatio(subject);
        double between = Math.abs(distance) < 1e-6 ? observed : (subject.numerator() - expected(subject)) / distance;
        return Math.max(dispersion / between, subject.variance() / square(observed));
    }

    private double expected(Tally subject) {
        return rate * subject.exposure();
    }

    /** Half an event, which gives zero a logarithm. */
    private double offset() {
        return dispersion / 2;
    }

    private static double sum(List<Tally> peers, ToDoubleFunction<Tally> figure) {
        return peers.stream().mapToDouble(figure).sum();
    }

    private static double square(double value) {
        return value * value;
    }
}
