package xix.reports.surs.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A measure that is summed from claim lines. */
final class LineTallies implements Tallies {
    /** A code with less of a subject's numerator than this is too small a part of the practice to lead. */
    private static final double LEAST_PART = 0.05;

    private final Measure measure;
    private final Role role;
    private final long among;
    private final long where;
    private final Map<String, Gathered> bySubject = new HashMap<>();
    private final CaseMix caseMix = new CaseMix();

    private record Gathered(Subject subject, Sums whole, Map<String, Sums> byCode) {}

    LineTallies(Measure measure, Study study) {
        this.measure = measure;
        this.role = study.role();
        this.among = bit(study, measure.among());
        this.where = among | bit(study, measure.where());
    }

    @Override
    public void add(Caseload caseload) {
        if (!caseload.mayMeet(among)) {
            return;
        }
        boolean mayCount = caseload.mayMeet(where);
        Gathered own =
                new Gathered(caseload.subject(), new Sums(), measure.basis().isByCode() ? new HashMap<>() : Map.of());
        Set<String> numeratorPrescribers = new HashSet<>();
        Set<String> denominatorPrescribers = new HashSet<>();
        CaseMix.Cells cells = new CaseMix.Cells();
        boolean takesPart = false;
        for (int i = 0; i < caseload.lines().size(); i++) {
            List<Line> lines = caseload.lines().get(i);
            if (Line.sum(lines, Amount.ONE, among) > 0) {
                takesPart = true;
                double part = !mayCount ? 0 : sum(lines, measure.of(), where, numeratorPrescribers);
                double of = sum(lines, measure.per(), among, denominatorPrescribers);
                own.whole().add(part, of, part == 0 ? 0 : Line.adding(lines, measure.of(), where));
                if (measure.allowsForCaseMix()) {
                    cells.add(caseload.cell(i), part, of);
                } else if (measure.basis().isByCode()) {
                    addByCode(own, lines, of);
                }
            }
        }
        if (takesPart) {
            bySubject.put(own.subject().subjectId(), own);
            if (measure.allowsForCaseMix()) {
                caseMix.add(own.subject(), cells);
            }
        }
    }

    @Override
    public Optional<Tally> of(String subjectId, String code) {
        Gathered own = bySubject.get(subjectId);
        if (own == null) {
            return Optional.empty();
        }
        Sums sums = code.isEmpty() ? own.whole() : own.byCode().getOrDefault(code, new Sums());
        Sums whole = isUseOfCode() ? own.whole() : sums;
        double denominator = switch (measure.per()) {
            case ONE -> 1;
            case MONTHS -> own.subject().months();
            default -> whole.denominator();
        };
        if (denominator <= 0) {
            return Optional.empty();
        }
        if (role == Role.MEMBER || measure.per() == Amount.ONE) {
            return Optional.of(sums.asEvents(denominator, !measure.of().isSummed()));
        }
        return Optional.of(
                sums.over(whole, measure.allowsForCaseMix() ? caseMix.exposure(own.subject()) : denominator));
    }

    @Override
    public List<String> codes(String subjectId) {
        Gathered own = bySubject.get(subjectId);
        if (own == null || !measure.basis().isByCode()) {
            return List.of("");
        }
        return own.byCode().entrySet().stream()
                .filter(code ->
                        code.getValue().numerator() >= LEAST_PART * own.whole().numerator())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    private void addByCode(Gathered own, List<Line> lines, double ofAll) {
        Map<String, List<Line>> byCode = lines.size() == 1
                ? Map.of(lines.get(0).code().on(measure.basis()), lines)
                : lines.stream()
                        .collect(Collectors.groupingBy(line -> line.code().on(measure.basis())));
        byCode.forEach((code, same) -> {
            if (!code.isEmpty()) {
                own.byCode()
                        .computeIfAbsent(code, unused -> new Sums())
                        .add(
                                Line.sum(same, measure.of(), where),
                                isUseOfCode() ? ofAll : Line.sum(same, measure.per(), among),
                                Line.adding(same, measure.of(), where));
            }
        });
    }

    /** A code's lines are set against all of the subject's work; its units or dollars, against the same code's. */
    private boolean isUseOfCode() {
        return measure.of() == Amount.LINES;
    }

    /** A prescriber counts with the first counterpart that brings it. */
    private static double sum(List<Line> lines, Amount amount, long wanted, Set<String> prescribersSeen) {
        if (amount != Amount.PRESCRIBERS) {
            return Line.sum(lines, amount, wanted);
        }
        int before = prescribersSeen.size();
        for (Line line : lines) {
            if (line.meets(wanted) && line.prescriberId() != null) {
                prescribersSeen.add(line.prescriberId());
            }
        }
        return prescribersSeen.size() - before;
    }

    private static long bit(Study study, String condition) {
        return condition.isEmpty() ? 0 : 1L << study.conditions().indexOf(condition);
    }
}
