package xix.reports.rebate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What is usual for a figure that is compared by ratio.
 *
 * @param spread the median absolute deviation of the logarithms, scaled to a standard deviation
 */
record Usual(double median, double spread) {
    private static final double TO_DEVIATION = 1.4826;

    record Seen(double value, long times) {}

    /** Empty if fewer values than that are above zero. */
    static Optional<Usual> of(List<Seen> values, long fewest) {
        List<Seen> positive = values.stream().filter(seen -> seen.value() > 0).toList();
        if (positive.stream().mapToLong(Seen::times).sum() < Math.max(1, fewest)) {
            return Optional.empty();
        }
        double median = median(positive);
        return Optional.of(new Usual(
                median,
                TO_DEVIATION
                        * median(positive.stream()
                                .map(seen -> new Seen(Math.abs(Math.log(seen.value() / median)), seen.times()))
                                .toList())));
    }

    boolean misfits(double value, double times, double spreads) {
        return Math.abs(Math.log(value / median)) >= Math.max(Math.log(times), spreads * spread);
    }

    /** The lower one, so that it is a value that was really seen. */
    private static double median(List<Seen> values) {
        long left = (values.stream().mapToLong(Seen::times).sum() + 1) / 2;
        for (Seen seen :
                values.stream().sorted(Comparator.comparingDouble(Seen::value)).toList()) {
            left -= seen.times();
            if (left <= 0) {
                return seen.value();
            }
        }
        throw new IllegalArgumentException("There are no values");
    }
}
