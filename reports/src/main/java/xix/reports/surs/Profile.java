package xix.reports.surs;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import xix.model.Money;
import xix.reports.surs.PeerGroups.PeerGroup;

/**
 * How one provider stands among its peers.
 *
 * @param highestDeviation orders the providers whose scores are equal
 */
record Profile(Activity activity, String peerGroup, BigDecimal score, double highestDeviation, String reasons) {
    /** A measure is an exception past this many spreads above the median. */
    static final int LIMIT = 3;

    /** So that one absurd figure, which is often a keying error, does not outrank a pattern. */
    private static final double MOST_POINTS_FOR_A_MEASURE = 10;

    static Profile of(Activity activity, PeerGroup peers) {
        List<Norm> exceptions = peers.norms().stream()
                .filter(norm -> points(norm, activity).signum() > 0)
                .sorted(Comparator.comparingDouble(norm -> -norm.deviation(activity)))
                .toList();
        return new Profile(
                activity,
                peers.name(),
                Money.sum(exceptions, norm -> points(norm, activity)),
                peers.norms().stream()
                        .mapToDouble(norm -> norm.deviation(activity))
                        .reduce(0, Math::max),
                reasons(activity, peers, exceptions));
    }

    private static BigDecimal points(Norm norm, Activity activity) {
        double beyond = Math.min(MOST_POINTS_FOR_A_MEASURE, Math.max(0, norm.deviation(activity) - LIMIT));
        return BigDecimal.valueOf(beyond).setScale(2, RoundingMode.HALF_UP);
    }

    private static String reasons(Activity activity, PeerGroup peers, List<Norm> exceptions) {
        if (activity.members() < Norm.FEWEST_MEMBERS) {
            return "Too few members to compare.";
        }
        if (peers.norms().isEmpty()) {
            return "Too few peers to compare.";
        }
        return exceptions.isEmpty()
                ? "Within its peers' limits."
                : exceptions.stream().map(norm -> norm.compare(activity)).collect(joining(" "));
    }
}
