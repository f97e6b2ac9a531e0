package xix.etl.intake;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import xix.model.intake.ControlTotals;

/** A part of one file's control totals. */
public record Tally(String fileId, ControlTotals totals) {
    public Tally plus(Tally other) {
        return new Tally(fileId, totals.plus(other.totals));
    }

    /** Adds up the tallies of each file. */
    public static List<Tally> summed(Stream<Tally> tallies) {
        Map<String, Tally> sums = new TreeMap<>();
        tallies.forEach(tally -> sums.merge(tally.fileId, tally, Tally::plus));
        return List.copyOf(sums.values());
    }
}
