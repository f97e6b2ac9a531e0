package xix.reports.catalogue;

import java.util.List;
import java.util.Map;
import xix.model.period.Period;
import xix.model.period.Quarter;
import xix.reports.catalogue.ReportColumn.Shown;
import xix.reports.document.PrintedColumn;
import xix.reports.result.Field;
import xix.reports.result.ValueFormat;

/** Reads and checks a report's description file. */
final class Description {
    private static final List<String> REPORT_KEYS = List.of(
            "title",
            "summary",
            "date_basis",
            "whole_quarters",
            "extends",
            "parameters",
            "calculation",
            "columns",
            "group_by",
            "notes");
    private static final List<String> COLUMN_KEYS = List.of("heading", "format", "total", "blank", "labels", "shown");

    private Description() {}

    static Report read(ReportFolder folder, Keys keys, String sql) {
        keys.allowOnly(REPORT_KEYS);
        List<ReportColumn> columns = columns(keys);
        return new Report(
                folder.id(),
                folder.place(),
                keys.text("title"),
                keys.text("summary", ""),
                keys.choice("date_basis", DateBasis.class, null),
                keys.flag("whole_quarters"),
                sql,
                constants(keys),
                keys.choice("calculation", Calculation.class, Calculation.NONE),
                columns,
                groups(keys, columns),
                keys.texts("notes"));
    }

    private static Map<String, String> constants(Keys keys) {
        Map<String, String> constants = keys.textsByName("parameters");
        for (String name :
                Request.parametersOf(Period.of(new Quarter(2000, 1)), null).keySet()) {
            if (constants.containsKey(name)) {
                throw keys.wrong("parameters." + name, "the period sets it. Choose another name.");
            }
        }
        return constants;
    }

    private static List<ReportColumn> columns(Keys keys) {
        Keys byName = keys.mapping("columns");
        List<ReportColumn> columns = byName.names().stream()
                .map(name -> column(name, byName.mapping(name)))
                .toList();
        for (Shown only : List.of(Shown.PRINT, Shown.DATA)) {
            if (columns.stream().allMatch(column -> column.shown() == only)) {
                throw keys.wrong("columns", "too few are shown. List each column of the query, for print and data.");
            }
        }
        return columns;
    }

    private static ReportColumn column(String name, Keys keys) {
        keys.allowOnly(COLUMN_KEYS);
        ValueFormat format = keys.choice("format", ValueFormat.class, ValueFormat.TEXT);
        if (keys.flag("total") && !format.isNumeric()) {
            throw keys.wrong("total", "only numbers have a total. Set format to money, count or number.");
        }
        return new ReportColumn(
                new PrintedColumn(
                        new Field(name, format),
                        keys.text("heading", name),
                        keys.text("blank", ""),
                        keys.textsByName("labels"),
                        keys.flag("total"),
                        0),
                keys.choice("shown", Shown.class, Shown.EVERYWHERE));
    }

    private static List<List<String>> groups(Keys keys, List<ReportColumn> columns) {
        List<ReportColumn> printed =
                columns.stream().filter(column -> column.shown() != Shown.DATA).toList();
        List<String> allowed = printed.stream()
                .filter(column -> !column.printed().isTotalled())
                .map(ReportColumn::name)
                .toList();
        List<List<String>> groups = keys.listsOfTexts("group_by");
        List<String> named = groups.stream().flatMap(List::stream).distinct().toList();
        for (String name : named) {
            if (!allowed.contains(name)) {
                throw keys.wrong(
                        "group_by", name + " cannot head a group. Use one of: " + String.join(", ", allowed) + ".");
            }
        }
        if (groups.contains(List.<String>of()) || named.size() == printed.size()) {
            throw keys.wrong("group_by", "give each group a column, and leave a column for the rows.");
        }
        return groups;
    }
}
