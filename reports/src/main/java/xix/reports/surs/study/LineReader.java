package xix.reports.surs.study;

import java.util.ArrayList;
import java.math.BigDecimal;
import xix.model.table.Choices;
import java.util.stream.Collectors;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import xix.reports.result.Row;
import xix.reports.result.Rows;
import java.util.stream.Stream;
import static java.util.Objects.requireNonNull;

/** Reads a study's lines in one pass, in an order that gives the same sums on every engine. */
final class LineReader {
private static final int FIRST_AMOUNT = 5;

private final Study study;
private final Map<String, Subject> subjects;
private final Map<String, Served> members = new HashMap<>();
private final List<Amount> amounts;
private final Map<Measure, LineTallies> tallies = new LinkedHashMap<>();
private final Map<String, Double> visits = new HashMap<>();

/** @param claims with all providers */
record Served(String memberId, String cell, long claims) {}

LineReader(Study study, Map<String, Subject> subjects, StudySql sql) {
this.study = study;
this.subjects = subjects;
this.amounts = Stream.of(Amount.values()).filter(amount -> amount.isSummed() && (amount == Amount.LINES || study.counts(amount))).toList();
study.measures().stream().filter(measure -> measure.basis().isFromLines()).forEach(measure -> tallies.put(measure, new LineTallies(measure, study)));
if (study.measures().stream().anyMatch(Measure::allowsForCaseMix)) {
sql.rows(Served.class, "case-mix.sql").forEach(member -> members.put(member.memberId(), member));
}
sql.read("slices.sql", slots(), this::read);
}

Tallies talliesOf(Measure measure) {
return requireNonNull(tallies.get(measure));
}

double visitsOf(Subject subject) {
return visits.getOrDefault(subject.subjectId(), 0.0);
}

private Map<String, String> slots() {
List<String> conditions = study.conditions();
return Map.of(
"code", study.measures().stream().anyMatch(measure -> measure.basis().isByCode()) ? "code" : "''",
"prescriber", study.counts(Amount.PRESCRIBERS) ? "prescriber_id" : "cast(null as varchar)",
"conditions", IntStream.range(0, conditions.size()).mapToObj(bit -> " + case when " + StudySql.orTrue(conditions.get(bit)) + " then " + (1L << bit) + " else 0 end").collect(Collectors.joining("", "cast(0 as bigint)", "")),
"sums", amounts.stream().map(amount -> "sum(" + Choices.text(amount) + ")").collect(Collectors.joining(", ")));
}

private Rows read(Rows rows) {
List<Slice> slices = new ArrayList<>();
String subjectId = "";
String counterpartId = "";
for (Row row : rows) {
if (!subjectId.equals(row.get(0)) || !counterpartId.equals(row.get(1))) {
add(subjectId, counterpartId, slices);
slices.clear();
subjectId = (String) requireNonNull(row.get(0));
counterpartId = (String) requireNonNull(row.get(1));
}
slices.add(slice(row));
}
add(subjectId, counterpartId, slices);
return rows;
}

private Slice slice(Row row) {
double[] sums = new double[Amount.MME.ordinal() + 1];
for (int i = 0; i < amounts.size(); i++) {
sums[amounts.get(i).ordinal()] = row.get(FIRST_AMOUNT + i) instanceof BigDecimal sum ? sum.doubleValue() : 0;
}
return new Slice((String) requireNonNull(row.get(2)), (String) row.get(3), ((BigDecimal) requireNonNull(row.get(4))).longValueExact(), sums);
}

private void add(String subjectId, String counterpartId, List<Slice> slices) {
Subject subject = subjects.get(subjectId);
if (subject == null) {
return;
}
double own = Slice.sum(slices, Amount.VISITS, 0);
visits.merge(subjectId, own, Double::sum);
Served member = members.get(counterpartId);
// Care from other providers shows how sick a member is, and the subject cannot inflate it.
String cell = member == null ? "" : member.cell() + " " + (int) Math.log1p(Math.max(0, member.claims() - own));
for (LineTallies each : tallies.values()) {
each.add(subject, cell, slices);
}
}
}
