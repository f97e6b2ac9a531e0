package xix.reports.document;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.reports.result.Result;
import xix.reports.result.Row;

/**
 * The table as people see it, before it is drawn on a terminal, a page or a sheet.
 *
 * @param rows one value for each column
 * @param groups outermost first, each the indexes of the columns whose values head it
 * @param sumRows the rows that a form itself gives as totals, to be printed as such
 * @param given totals that are not plain sums, each with the number of groups that it is within as its depth
 */
public record Printout(
        List<PrintedColumn> columns, List<Row> rows, List<List<Integer>> groups, Set<Row> sumRows, List<Line> given) {
    public enum Kind {
        GROUP,
        DETAIL,
        SUBTOTAL,
        TOTAL
    }

    /**
     * One printed line.
     *
     * @param depth the number of groups around it
     * @param row for a sum, the totals, and the values that head its group
     */
    public record Line(Kind kind, int depth, String label, Row row) {}

    public Printout {
        List<PrintedColumn> fitted = new ArrayList<>();
        for (PrintedColumn column : columns) {
            fitted.add(column.fitting(rows, fitted.size()));
        }
        columns = List.copyOf(fitted);
        rows = List.copyOf(rows);
        groups = List.copyOf(groups);
        sumRows = Set.copyOf(sumRows);
        given = List.copyOf(given);
    }

    public Printout(List<PrintedColumn> columns, List<Row> rows, List<List<Integer>> groups, Set<Row> sumRows) {
        this(columns, rows, groups, sumRows, List.of());
    }

    public Printout(List<PrintedColumn> columns, List<Row> rows, List<List<Integer>> groups) {
        this(columns, rows, groups, Set.of());
    }

    /** A table whose headings are its columns' names in words, with a total under each column that is named. */
    public static Printout headed(Result result, String... totalled) {
        List<PrintedColumn> columns = result.fields().stream()
                .map(field -> new PrintedColumn(
                        field,
                        Character.toUpperCase(field.name().charAt(0))
                                + field.name().substring(1).replace('_', ' ').replaceFirst(" id$", ""),
                        "",
                        Map.of(),
                        List.of(totalled).contains(field.name()),
                        0))
                .toList();
        return new Printout(columns, result.rows(), List.of());
    }

    /** The indexes of the columns that are not already shown in a group's heading. */
    public List<Integer> detailColumns() {
        return IntStream.range(0, columns.size())
                .boxed()
                .filter(index -> groups.stream().noneMatch(group -> group.contains(index)))
                .toList();
    }

    /** Every row, under its groups' headings and above their sums. Groups stand in the order of their first rows. */
    public List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        Map<List<List<String>>, Row> known = new HashMap<>();
        given.forEach(total -> known.put(keys(total.row(), total.depth()), total.row()));
        addLines(rows, 0, lines, known);
        if (hasTotals() && !rows.isEmpty()) {
            lines.add(new Line(Kind.TOTAL, 0, "Total", sums(rows, 0, known)));
        }
        return lines;
    }

    public String text(Row row, int column) {
        PrintedColumn printed = columns.get(column);
        return printed.format().printed(row.get(column), printed.places());
    }

    private boolean hasTotals() {
        return columns.stream().anyMatch(PrintedColumn::isTotalled);
    }

    private void addLines(List<Row> members, int depth, List<Line> lines, Map<List<List<String>>, Row> known) {
        if (depth == groups.size()) {
            members.forEach(row -> lines.add(new Line(Kind.DETAIL, depth, "", labelled(row))));
            return;
        }
        Map<List<String>, List<Row>> byKey = new LinkedHashMap<>();
        for (Row row : members) {
            byKey.computeIfAbsent(key(row, depth), unused -> new ArrayList<>()).add(row);
        }
        for (List<Row> group : byKey.values()) {
            Row first = labelled(group.get(0));
            String label =
                    key(first, depth).stream().filter(part -> !part.isEmpty()).collect(joining(" - "));
            lines.add(new Line(Kind.GROUP, depth, label, first));
            addLines(group, depth + 1, lines, known);
            // The subtotal of a sole outermost group would only repeat the total.
            if (hasTotals() && (depth > 0 || byKey.size() > 1)) {
                String of = key(first, depth).get(0);
                lines.add(new Line(Kind.SUBTOTAL, depth, "Total, " + of, sums(group, depth + 1, known)));
            }
        }
    }

    private List<String> key(Row row, int depth) {
        return groups.get(depth).stream().map(column -> text(row, column)).toList();
    }

    private Row labelled(Row row) {
        return Row.of(IntStream.range(0, columns.size())
                .mapToObj(index -> columns.get(index).labelled(row.get(index)))
                .toArray());
    }

    private List<List<String>> keys(Row row, int levels) {
        return IntStream.range(0, levels).mapToObj(depth -> key(row, depth)).toList();
    }

    private Row sums(List<Row> members, int levels, Map<List<List<String>>, Row> known) {
        Row total = known.get(keys(members.get(0), levels));
        @Nullable Object[] values = new Object[columns.size()];
        Row first = labelled(members.get(0));
        groups.subList(0, levels).forEach(group -> group.forEach(index -> values[index] = first.get(index)));
        for (int index = 0; index < values.length; index++) {
            int column = index;
            if (columns.get(column).isTotalled()) {
                values[column] = total != null
                        ? total.get(column)
                        : Money.sumIfAny(members, row -> (BigDecimal) row.get(column));
            }
        }
        return Row.of(values);
    }
}
