package xix.reports.surs.study;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import xix.reports.result.Row;
import xix.reports.result.Rows;

/** Reads a study's lines in one pass, and hands them over a subject at a time. */
final class LineReader {
    private final Map<String, Subject> subjects;
    private final Map<String, Served> members = new HashMap<>();
    private final Map<String, List<String>> names;
    private final List<Line.Code> codes;
    private final Relay relay;

    private int subject = -1;
    private int counterpart = -1;
    private List<List<Line>> lines = new ArrayList<>();
    private List<String> counterparts = new ArrayList<>();

    /** @param claims with all providers */
    record Served(String memberId, String cell, long claims) {}

    record Numbered(String list, String name, int number) {}

    private LineReader(Study study, List<Subject> subjects, StudySql sql, Consumer<Caseload> action) {
        this.subjects = subjects.stream().collect(Collectors.toMap(Subject::subjectId, one -> one));
        this.relay = new Relay(action);
        this.names = sql.rows(Numbered.class, "names.sql").stream()
                .collect(
                        Collectors.groupingBy(Numbered::list, Collectors.mapping(Numbered::name, Collectors.toList())));
        this.codes = names.getOrDefault("code", List.of()).stream()
                .map(Line.Code::of)
                .toList();
        if (study.measures().stream().anyMatch(Measure::allowsForCaseMix)) {
            sql.rows(Served.class, "case-mix.sql").forEach(member -> members.put(member.memberId(), member));
        }
    }

    static void read(Study study, List<Subject> subjects, StudySql sql, Consumer<Caseload> action) {
        List<String> conditions = study.conditions();
        sql.read(
                "lines.sql",
                Map.of(
                        "prescriber",
                        study.counts(Amount.PRESCRIBERS) ? "prescriber_id" : "cast(null as varchar)",
                        "conditions",
                        IntStream.range(0, conditions.size())
                                .mapToObj(bit -> " + case when " + StudySql.orTrue(conditions.get(bit)) + " then "
                                        + (1L << bit) + " else 0 end")
                                .collect(Collectors.joining("", "cast(0 as bigint)", ""))),
                new LineReader(study, subjects, sql, action)::read);
    }

    private Rows read(Rows rows) {
        for (Row row : rows) {
            if (whole(row, 0) != subject) {
                handOver();
                subject = (int) whole(row, 0);
                counterpart = -1;
            }
            if (whole(row, 1) != counterpart) {
                counterpart = (int) whole(row, 1);
                counterparts.add(requireNonNull(names.get("counterpart")).get(counterpart));
                lines.add(new ArrayList<>());
            }
            List<Line> own = lines.get(lines.size() - 1);
            own.add(line(row, own.isEmpty() ? null : own.get(own.size() - 1)));
        }
        handOver();
        relay.finish();
        return rows;
    }

    private Line line(Row row, @Nullable Line before) {
        int day = (int) whole(row, 2);
        Line.Code code = codes.get((int) whole(row, 3));
        boolean opensVisit = before == null || before.day() != day;
        boolean isRepeat = before != null
                && !opensVisit
                && before.code().equals(code)
                && !code.name().isEmpty();
        // Each line of a stay carries its length, which counts once.
        double days = opensVisit || Boolean.TRUE.equals(row.get(8)) ? number(row, 7, 0) : 0;
        return new Line(
                day,
                code,
                (String) row.get(10),
                whole(row, 4),
                opensVisit,
                isRepeat,
                number(row, 5, 0),
                number(row, 6, 1),
                days,
                number(row, 9, 0));
    }

    private void handOver() {
        Subject own = subject < 0
                ? null
                : subjects.get(requireNonNull(names.get("subject")).get(subject));
        if (own != null) {
            relay.pass(new Caseload(
                    own.withCounterparts(lines.size()),
                    lines,
                    IntStream.range(0, lines.size()).mapToObj(this::cell).toList()));
        }
        lines = new ArrayList<>();
        counterparts = new ArrayList<>();
    }

    /** Care from other providers shows how sick a member is, and the subject cannot inflate it. */
    private String cell(int index) {
        Served member = members.get(counterparts.get(index));
        return member == null
                ? ""
                : member.cell() + " "
                        + (int) Math.log1p(Math.max(0, member.claims() - Line.sum(lines.get(index), Amount.VISITS, 0)));
    }

    private static long whole(Row row, int column) {
        return ((BigDecimal) requireNonNull(row.get(column))).longValue();
    }

    private static double number(Row row, int column, double otherwise) {
        return row.get(column) instanceof BigDecimal number ? number.doubleValue() : otherwise;
    }
}
