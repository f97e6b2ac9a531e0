package xix.reports.surs.study;

import java.util.stream.Collectors;
import java.util.Map;
import java.util.Optional;

/**
 * How a subject's visits bunch on days. The chance that two of them share a day does not grow with a practice's size.
 *
 * @param sameDayPairs pairs of visits that fall on one day
 * @param crowdedVisits visits that share their day with another
 */
record Crowding(String subjectId, long visits, long sameDayPairs, long crowdedVisits) {
static Tallies read(StudySql sql) {
Map<String, Crowding> bySubject = sql.rows(Crowding.class, "crowding.sql").stream().filter(row -> row.visits() > 1).collect(Collectors.toMap(Crowding::subjectId, row -> row));
return (subjectId, code) -> Optional.ofNullable(bySubject.get(subjectId)).map(Crowding::tally);
}

/** Each visit moves as many pairs as there are others on its day. Both sides are per visit, to keep sizes alike. */
private Tally tally() {
double others = 2.0 * sameDayPairs / (visits - 1);
return new Tally(others, visits, visits, crowdedVisits == 0 ? 0 : 4 * others * others / crowdedVisits, (int) crowdedVisits);
}
}
