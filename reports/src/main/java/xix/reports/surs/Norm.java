package xix.reports.surs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What is usual for one measure among peers: their median, and a spread that a few outliers cannot widen.
 *
 * @param spread on the measure's own scale
 */
record Norm(Measure measure, double median, double spread) {
    /** A rate that rests on fewer members neither shapes a norm nor departs from one. */
    static final int FEWEST_MEMBERS = 5;

    static final int FEWEST_PEERS = 5;

    /** Turns a median absolute deviation into the standard deviation of normal data. */
    private static final double TO_STANDARD_DEVIATION = 1.4826;

    /** About a tenth of the median. Without it, peers that are all alike would make any difference look extreme. */
    private static final double NARROWEST_SPREAD = 0.1;

    /** A provider with this many members is moved halfway to the median. */
    private static final double MEMBERS_FOR_HALF_WEIGHT = 10;

    /** Empty where too few peers have the measure. */
    static Optional<Norm> of(Measure measure, List<Activity> peers) {
        double[] rates = peers.stream()
                .filter(peer -> measure.evidence(peer) >= FEWEST_MEMBERS)
                .mapToDouble(measure::rate)
                .toArray();
        if (rates.length < FEWEST_PEERS) {
            return Optional.empty();
        }
        double median = median(rates);
        double deviation = median(Arrays.stream(rates)
                .map(rate -> Math.abs(measure.scaled(rate) - measure.scaled(median)))
                .toArray());
        // The median deviation of a small group runs low.
        double allowance = rates.length / (rates.length - 0.8);
        return Optional.of(
                new Norm(measure, median, Math.max(NARROWEST_SPREAD, TO_STANDARD_DEVIATION * allowance * deviation)));
    }

    /** How many spreads the provider stands above the median, after its rate is shrunk for want of evidence. */
    double deviation(Activity activity) {
        long evidence = measure.evidence(activity);
        if (evidence < FEWEST_MEMBERS) {
            return 0;
        }
        double weight = evidence / (evidence + MEMBERS_FOR_HALF_WEIGHT);
        return weight * (measure.scaled(measure.rate(activity)) - measure.scaled(median)) / spread;
    }

    String compare(Activity activity) {
        return measure.words() + " " + measure.text(measure.rate(activity)) + " against a peer median of "
                + measure.text(median) + ".";
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
