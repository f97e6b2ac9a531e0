package xix.reports.surs.study;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** What is usual on one measure in one peer group. */
interface Norm {
    /** With fewer, no spread can be told from chance. */
    int FEWEST_PEERS = 5;

    /** Peers that agree exactly must not make a small difference an exception, so a spread is at least this part of the norm. */
    double LEAST_SPREAD = 0.08;

    /**
     * Where a subject stands. The figures are ratios, as the measure prints them.
     *
     * @param beyond how far past the limit, in spreads; negative within it
     */
    record Standing(double norm, double limit, double beyond) {}

    Standing judge(Tally subject);

    static Optional<Norm> of(Measure measure, List<Tally> peers) {
        Limit limit = measure.limit();
        Optional<RobustNorm> robust = RobustNorm.of(peers, limit);
        if (limit.method() == Limit.Method.ROBUST) {
            return robust.map(norm -> norm);
        }
        ToDoubleFunction<Tally> value = limit.shrinks() && robust.isPresent() ? robust.get()::shrunk : Tally::ratio;
        return Spread.of(limit, peers.stream().mapToDouble(value).toArray(), measure.isShare())
                .map(spread -> subject -> spread.judge(value.applyAsDouble(subject)));
    }
}
