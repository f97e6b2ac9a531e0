package xix.reports.surs.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a subject's visits bunch on days. The chance that two of them share a day does not grow with a practice's size. */
final class Crowding implements Tallies {
    private final Map<String, Tally> bySubject = new HashMap<>();

    @Override
    public void add(Caseload caseload) {
        Map<Integer, Integer> byDay = new HashMap<>();
        for (List<Line> lines : caseload.lines()) {
            for (Line line : lines) {
                // A facility's residents are all billed from the first of the month.
                if (line.opensVisit() && line.days() == 0) {
                    byDay.merge(line.day(), 1, Integer::sum);
                }
            }
        }
        int visits = byDay.values().stream().mapToInt(count -> count).sum();
        int crowded =
                byDay.values().stream().mapToInt(count -> count > 1 ? count : 0).sum();
        if (visits > 1) {
            double others = byDay.values().stream()
                            .mapToDouble(count -> count * (count - 1.0))
                            .sum()
                    / (visits - 1);
            // The count of pairs varies twice as much as that of visits.
            bySubject.put(
                    caseload.subject().subjectId(),
                    new Tally(others, visits, visits, crowded == 0 ? 0 : 4 * others * others / crowded, crowded));
        }
    }

    @Override
    public Optional<Tally> of(String subjectId, String code) {
        return Optional.ofNullable(bySubject.get(subjectId));
    }
}
