package xix.etl.intake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A load restates all rows of each key in it, as with a member's spans. Its files add up, except that where two of
 * them have a row with the same start, the later file's stands.
 */
record RowsPerKey<R>() implements Restatement<R> {
    @Override
    public void settle(Settlement<R> settlement) {
        List<Arrival<R>> readable = settlement.rejectUnreadable();
        Map<String, Arrival<R>> lastOfPart = new HashMap<>();
        readable.forEach(arrival -> lastOfPart.put(arrival.part(), arrival));
        Map<R, Arrival<R>> kept = new LinkedHashMap<>();
        List<Arrival<R>> others = new ArrayList<>();
        for (Arrival<R> arrival : readable) {
            boolean isLatest = arrival.isFromFileOf(requireNonNull(lastOfPart.get(arrival.part())));
            if (!isLatest || kept.putIfAbsent(arrival.readRow(), arrival) != null) {
                others.add(arrival);
            }
        }
        for (Arrival<R> other : others) {
            if (kept.containsKey(other.readRow())) {
                settlement.skip(other);
            } else {
                settlement.skip(other, OneRowPerKey.SUPERSEDED);
            }
        }
        settlement.replaceWith(List.copyOf(kept.values()));
    }
}
