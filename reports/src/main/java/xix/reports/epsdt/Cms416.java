package xix.reports.epsdt;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.ShippedData;
import xix.model.XixException;
import xix.model.period.Period;
import xix.model.table.Choices;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.catalogue.Suppression;
import xix.reports.codes.CodedSql;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;
import xix.reports.result.ValueFormat;

/** The annual EPSDT participation report, for the federal fiscal year that holds the period's last day. */
public final class Cms416 {
    private static final List<String> ROWS = List.of("CN", "MN", "Total");

    /** By row, and then the total followed by each age group. */
    private final List<List<FormColumn>> columns = new ArrayList<>();

    private final boolean isPublic;

    private Cms416(List<Child> children, Map<String, Care> care, Request request) {
        this.isPublic = request.isPublic();
        Map<AgeGroup, Integer> schedule = schedule(request.parameter("schedule"));
        FormColumn.Method method = new FormColumn.Method(
                request.parameter("part_months").equals("by_days"),
                request.parameter("rounding").equals("each_line"));
        for (boolean isNeedy : List.of(false, true)) {
            columns.add(withTotal(Stream.of(AgeGroup.values())
                    .map(age -> FormColumn.of(
                            age,
                            requireNonNull(schedule.get(age)),
                            children.stream()
                                    .filter(child -> child.age() == age && child.isMedicallyNeedy() == isNeedy)
                                    .toList(),
                            child -> care.getOrDefault(child.memberId(), Care.NONE),
                            method))
                    .toList()));
        }
        columns.add(withTotal(IntStream.rangeClosed(1, schedule.size())
                .mapToObj(age -> FormColumn.total(
                        List.of(columns.get(0).get(age), columns.get(1).get(age)), true))
                .toList()));
    }

    public static Calculated report(Request request) {
        Period year = request.period().yearToDate(Month.OCTOBER);
        LocalDate yearEnd = year.firstDay().plusYears(1).minusDays(1);
        CodedSql sql = new CodedSql(request.over(year));
        List<Child> children = sql.rows(Child.Covered.class, "spans.sql").stream()
                .collect(Collectors.groupingBy(Child.Covered::memberId))
                .values()
                .stream()
                .flatMap(spans -> Child.of(spans, year, yearEnd).stream())
                .toList();
        Cms416 form = new Cms416(
                children,
                sql.rows(Care.class, "care.sql").stream().collect(Collectors.toMap(Care::memberId, care -> care)),
                request);
        List<Field> fields = Stream.concat(
                        Stream.of("line", "description", "eligibility").map(Field::text),
                        Stream.concat(
                                        Stream.of("total"),
                                        Stream.of(AgeGroup.values()).map(Choices::text))
                                .map(name -> new Field(name, ValueFormat.FIGURE)))
                .toList();
        return new Calculated(
                        new Result(
                                fields,
                                children.isEmpty()
                                        ? List.of()
                                        : ShippedData.rows(Cms416.class, "lines.csv").stream()
                                                .flatMap(form::rows)
                                                .toList()),
                        request.isPublic() ? List.of(Suppression.NOTE) : List.of())
                .withFacts(List.of("Federal fiscal year " + yearEnd.getYear() + ": " + year.days()))
                .withCautions(
                        children.isEmpty() || year.lastDay().equals(yearEnd)
                                ? List.of()
                                : List.of(
                                        "This is only part of the year, and is not for filing. For a whole year, use --period FFY"
                                                + (yearEnd.getYear() - 1) + "."));
    }

    private Stream<Row> rows(NamedCsvRecord line) {
        boolean isSplit = !line.getField("split").isEmpty();
        Set<Integer> withheld = new HashSet<>();
        List<String> counts =
                isPublic && isSplit ? List.of(line.getField("reveals").split(" ", -1)) : List.of();
        counts.forEach(count -> withheld.addAll(withheldAges(count)));
        boolean hasSmallTotal = counts.stream().anyMatch(count -> isSmall(count, Set.of(0)));
        return IntStream.range(isSplit ? 0 : 2, ROWS.size()).mapToObj(row -> {
            List<@Nullable Object> values = new ArrayList<>(
                    List.of(line.getField("line"), line.getField("description"), isSplit ? ROWS.get(row) : ""));
            IntStream.range(0, columns.get(row).size())
                    .forEach(age -> values.add(
                            hasSmallTotal || withheld.contains(age)
                                    ? null
                                    : columns.get(row).get(age).printed(line.getField("line"))));
            return new Row(values);
        });
    }

    /** The ages with a small count in any row, and then the next smallest, until the total reveals none of them. */
    private Set<Integer> withheldAges(String line) {
        List<Integer> ages = new ArrayList<>(IntStream.range(1, columns.get(0).size())
                .boxed()
                .filter(age -> count(2, age, line) > 0)
                .sorted(Comparator.comparingLong(age -> count(2, age, line)))
                .toList());
        Set<Integer> withheld = new HashSet<>(
                ages.stream().filter(age -> isSmall(line, Set.of(age))).toList());
        ages.removeAll(withheld);
        while ((withheld.size() == 1 || isSmall(line, withheld)) && !ages.isEmpty()) {
            withheld.add(ages.remove(0));
        }
        return withheld;
    }

    private boolean isSmall(String line, Set<Integer> ages) {
        return IntStream.range(0, ROWS.size())
                .anyMatch(row -> Suppression.isSmall(
                        ages.stream().mapToLong(age -> count(row, age, line)).sum()));
    }

    private long count(int row, int age, String line) {
        BigDecimal count = columns.get(row).get(age).printed(line);
        return count == null ? 0 : count.longValue();
    }

    private static List<FormColumn> withTotal(List<FormColumn> ages) {
        return Stream.concat(Stream.of(FormColumn.total(ages, false)), ages.stream())
                .toList();
    }

    private static Map<AgeGroup, Integer> schedule(String text) {
        if (!text.matches(" *\\d{1,2}( *, *\\d{1,2}){6} *")) {
            throw new XixException(
                    ErrorCode.WRONG_USAGE,
                    "schedule: \"" + text
                            + "\" is not seven numbers. Give the screens due in each age group, such as 7,5,3,4,5,4,2.");
        }
        Iterator<String> due = List.of(text.split(",", -1)).iterator();
        Map<AgeGroup, Integer> schedule = new EnumMap<>(AgeGroup.class);
        for (AgeGroup age : AgeGroup.values()) {
            schedule.put(age, Integer.valueOf(due.next().strip()));
        }
        return schedule;
    }
}
