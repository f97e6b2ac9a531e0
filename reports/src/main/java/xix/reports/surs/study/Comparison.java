package xix.reports.surs.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One measure in one peer group. */
final class Comparison {
    /** What comes from fewer members, or for a member from fewer lines, is an incident and no pattern. */
    private static final int FEWEST_SUPPORTING = 3;
    /** The furthest of many codes is far by chance. The scores are scaled until three quarters of the peers' are below this. */
    private static final double USUAL_FURTHEST = 1.5;

    private static final Comparator<Item> FURTHER = Comparator.comparing(Item::isSupported)
            .thenComparingDouble(item -> item.standing().beyond());

    private final Measure measure;
    private final Tallies tallies;
    private final List<Subject> peers;
    private final Map<String, Optional<Norm>> norms = new HashMap<>();
    private final double scale;

    Comparison(Measure measure, Tallies tallies, List<Subject> peers) {
        this.measure = measure;
        this.tallies = tallies;
        this.peers = peers;
        double[] furthest = measure.basis().isByCode() && measure.limit().method() == Limit.Method.ROBUST
                ? peers.stream()
                        .flatMap(peer -> furthest(peer).stream())
                        .mapToDouble(item ->
                                item.standing().beyond() + measure.limit().bound())
                        .toArray()
                : new double[0];
        this.scale =
                furthest.length < Norm.FEWEST_PEERS ? 1 : Math.max(1, Spread.quantile(furthest, 0.75) / USUAL_FURTHEST);
    }

    Optional<Item> judge(Subject subject) {
        return furthest(subject).map(item -> scale > 1 ? item.scaledDown(scale) : item);
    }

    /** Of those subjects whose denominator reaches the measure's minimum. */
    static List<Tally> figures(Measure measure, Tallies tallies, List<Subject> subjects, String code) {
        List<Tally> figures = new ArrayList<>();
        for (Subject subject : subjects) {
            tallies.of(subject.subjectId(), code)
                    .filter(tally -> tally.denominator() >= measure.minimum())
                    .ifPresent(figures::add);
        }
        return figures;
    }

    private Optional<Item> furthest(Subject subject) {
        Item furthest = null;
        for (String code : tallies.codes(subject.subjectId())) {
            for (Tally tally : figures(measure, tallies, List.of(subject), code)) {
                Item item = judge(code, tally).orElse(null);
                furthest = item != null && (furthest == null || FURTHER.compare(item, furthest) > 0) ? item : furthest;
            }
        }
        return Optional.ofNullable(furthest);
    }

    private Optional<Item> judge(String code, Tally tally) {
        boolean isSupported =
                measure.limit().direction() == Limit.Direction.LOW || tally.support() >= FEWEST_SUPPORTING;
        return norms.computeIfAbsent(code, unused -> Norm.of(measure, figures(measure, tallies, peers, code)))
                .map(norm -> new Item(measure, code, tally, norm.judge(tally), isSupported));
    }
}
