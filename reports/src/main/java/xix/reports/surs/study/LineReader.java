package xix.reports.surs.study;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import xix.model.table.Shape;
import xix.reports.result.Result;
import xix.reports.result.Row;
import xix.reports.result.Rows;

/** Reads a study's lines in one pass, and hands them over a subject at a time. */
final class LineReader {
    /** Such a condition is tested once for each code, and not for each line. */
    private static final Predicate<String> OF_THE_CODE_ALONE =
            Pattern.compile("\\{procedure_code in \\w+}").asMatchPredicate();

    private static final Served UNKNOWN = new Served("", "", 0);
    private static final long FIRST_DAY = LocalDate.of(1800, 1, 1).toEpochDay();

    private final Map<String, Subject> subjects;
    private final Map<String, Served> members = new HashMap<>();
    private final Map<String, List<Numbered>> names;
    private final List<Line.Code> codes;
    private final Relay relay;

    private int subject = -1;
    private int counterpart = -1;
    private List<List<Line>> lines = new ArrayList<>();
    private List<String> counterparts = new ArrayList<>();

    /** @param claims with all providers */
    record Served(String memberId, String cell, long claims) {}

    record Numbered(String list, String name, int number, long conditions) {}

    private LineReader(Study study, List<Subject> subjects, StudySql sql, Consumer<Caseload> action) {
        this.subjects = subjects.stream().collect(Collectors.toMap(Subject::subjectId, one -> one));
        this.relay = new Relay(action);
        this.names = sql
                .read("names.sql", Map.of("conditions", bits(study, OF_THE_CODE_ALONE)), Result::copyOf)
                .as(Shape.of(Numbered.class))
                .stream()
                .collect(Collectors.groupingBy(Numbered::list));
        this.codes = names.getOrDefault("code", List.of()).stream()
                .map(code -> Line.Code.of(code.name(), code.conditions()))
                .toList();
        if (study.measures().stream().anyMatch(Measure::allowsForCaseMix)) {
            sql.rows(Served.class, "case-mix.sql").forEach(member -> members.put(member.memberId(), member));
        }
    }

    static void read(Study study, List<Subject> subjects, StudySql sql, Consumer<Caseload> action) {
        String prescriber = study.counts(Amount.PRESCRIBERS) ? "prescriber_id" : "cast(null as varchar)";
        sql.read(
                "lines.sql",
                Map.of("prescriber", prescriber, "conditions", bits(study, OF_THE_CODE_ALONE.negate())),
                new LineReader(study, subjects, sql, action)::read);
    }

    private static String bits(Study study, Predicate<String> isWanted) {
        List<String> conditions = study.conditions();
        return IntStream.range(0, conditions.size())
                .filter(bit -> isWanted.test(conditions.get(bit)))
                .mapToObj(bit ->
                        " + case when " + StudySql.orTrue(conditions.get(bit)) + " then " + (1L << bit) + " else 0 end")
                .collect(Collectors.joining("", "cast(cast(0 as bigint)", " as bigint)"));
    }

    private Rows read(Rows rows) {
        for (Row row : rows) {
            long pair = whole(row, 0);
            if (pair >> Integer.SIZE != subject) {
                handOver();
                subject = (int) (pair >> Integer.SIZE);
                counterpart = -1;
            }
            if ((int) pair != counterpart) {
                counterpart = (int) pair;
                counterparts.add(requireNonNull(names.get("counterpart"))
                        .get(counterpart)
                        .name());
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
        int day = (int) ((whole(row, 1) >> Integer.SIZE) + FIRST_DAY);
        Line.Code code = codes.get((int) whole(row, 1));
        boolean opensVisit = before == null || before.day() != day;
        boolean isRepeat = before != null
                && !opensVisit
                && before.code().equals(code)
                && !code.name().isEmpty();
        // Each line of a stay carries its length, which counts once.
        double days = opensVisit ? Math.abs(number(row, 5, 0)) : Math.max(0, number(row, 5, 0));
        return new Line(
                day,
                code,
                (String) row.get(7),
                whole(row, 2) | code.conditions(),
                opensVisit,
                isRepeat,
                number(row, 3, 0),
                number(row, 4, 1),
                days,
                number(row, 6, 0));
    }

    private void handOver() {
        Subject own = subject < 0
                ? null
                : subjects.get(requireNonNull(names.get("subject")).get(subject).name());
        if (own != null) {
            relay.pass(new Caseload(
                    own.withCounterparts(lines.size()),
                    lines,
                    counterparts.stream()
                            .map(id -> members.getOrDefault(id, UNKNOWN))
                            .toList()));
        }
        lines = new ArrayList<>();
        counterparts = new ArrayList<>();
    }

    private static long whole(Row row, int column) {
        return ((BigDecimal) requireNonNull(row.get(column))).longValue();
    }

    private static double number(Row row, int column, double otherwise) {
        return row.get(column) instanceof BigDecimal number ? number.doubleValue() : otherwise;
    }
}
