package xix.reports.surs.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A measure that is summed from claim lines, one subject and counterpart at a time. */
final class LineTallies implements Tallies {
/** A code with less of a subject's numerator than this is too small a part of the practice to lead. */
private static final double LEAST_PART = 0.05;

private final Measure measure;
private final Role role;
private final long among;
private final long where;
private final Map<String, Gathered> bySubject = new HashMap<>();
private final CaseMix caseMix = new CaseMix();

private static final class Gathered {
private final Subject subject;
private final Sums whole = new Sums();
private final Map<String, Sums> byCode = new HashMap<>();
private final Set<String> numeratorPrescribers = new HashSet<>();
private final Set<String> denominatorPrescribers = new HashSet<>();

Gathered(Subject subject) {
this.subject = subject;
}
}

LineTallies(Measure measure, Study study) {
this.measure = measure;
this.role = study.role();
this.among = bit(study, measure.among());
this.where = among | bit(study, measure.where());
}

/** @param cell the counterpart's case-mix cell */
void add(Subject subject, String cell, List<Slice> slices) {
if (Slice.sum(slices, Amount.ONE, among) == 0) {
return;
}
Gathered own = bySubject.computeIfAbsent(subject.subjectId(), unused -> new Gathered(subject));
double part = sum(slices, measure.of(), where, own.numeratorPrescribers);
double of = sum(slices, measure.per(), among, own.denominatorPrescribers);
own.whole.add(part, of, Slice.sum(slices, Amount.LINES, where));
if (measure.allowsForCaseMix()) {
caseMix.add(subject, cell, part, of);
}
if (measure.basis().isByCode()) {
Map<String, List<Slice>> byCode = new HashMap<>();
slices.forEach(slice -> byCode.computeIfAbsent(slice.code(measure.basis()), unused -> new ArrayList<>()).add(slice));
byCode.remove("");
byCode.forEach((code, same) -> own.byCode.computeIfAbsent(code, unused -> new Sums())
.add(Slice.sum(same, measure.of(), where), isUseOfCode() ? of : Slice.sum(same, measure.per(), among), Slice.sum(same, Amount.LINES, where)));
}
}

@Override
public Optional<Tally> of(String subjectId, String code) {
Gathered own = bySubject.get(subjectId);
if (own == null) {
return Optional.empty();
}
Sums sums = code.isEmpty() ? own.whole : own.byCode.getOrDefault(code, new Sums());
Sums whole = isUseOfCode() ? own.whole : sums;
double denominator = switch (measure.per()) {
case ONE -> 1;
case MONTHS -> own.subject.months();
default -> whole.denominator();
};
if (denominator <= 0) {
return Optional.empty();
}
if (role == Role.MEMBER || measure.per() == Amount.ONE) {
return Optional.of(sums.asEvents(denominator, !measure.of().isSummed() || measure.of() == Amount.VISITS));
}
return Optional.of(sums.over(whole, measure.allowsForCaseMix() ? caseMix.exposure(own.subject) : denominator));
}

@Override
public List<String> codes(String subjectId) {
Gathered own = bySubject.get(subjectId);
if (own == null || !measure.basis().isByCode()) {
return List.of("");
}
return own.byCode.entrySet().stream().filter(code -> code.getValue().numerator() >= LEAST_PART * own.whole.numerator()).map(Map.Entry::getKey).sorted().toList();
}

/** A code's lines are set against all of the subject's work; its units or dollars, against the same code's. */
private boolean isUseOfCode() {
return measure.of() == Amount.LINES;
}

/** A prescriber counts with the first counterpart that brings it. */
private static double sum(List<Slice> slices, Amount amount, long wanted, Set<String> prescribersSeen) {
if (amount != Amount.PRESCRIBERS) {
return Slice.sum(slices, amount, wanted);
}
int before = prescribersSeen.size();
Slice.prescribers(slices, wanted).forEach(prescribersSeen::add);
return prescribersSeen.size() - before;
}

private static long bit(Study study, String condition) {
return condition.isEmpty() ? 0 : 1L << study.conditions().indexOf(condition);
}
}
