package xix.reports.engine;

import static java.util.stream.Collectors.joining;

import java.util.List;
import xix.model.table.Column;
import xix.model.table.ColumnType;
import xix.model.table.Table;
import xix.model.warehouse.TableVersion;

/** The SQL of the view that stands for a table, which is the same on every engine but for where the rows come from. */
public final class Views {
    private Views() {}

    /** The columns that SQL can see. */
    public static List<Column> columnsOf(Table<?> table) {
        return table.columns().stream()
                .filter(column -> column.type() != ColumnType.RECORD && column.type() != ColumnType.RECORDS)
                .toList();
    }

    /** The table's columns, and no rows. */
    public static String empty(Table<?> table) {
        return select(table, List.of()) + " where false";
    }

    /** @param source a relation that holds the version's rows */
    public static String over(Table<?> table, TableVersion version, String source) {
        return select(table, version.columns()) + " from " + source;
    }

    /** For names in statements that define things, where neither engine binds values. */
    public static String identifier(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** For text in statements that define things, where neither engine binds values. */
    public static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    private static String select(Table<?> table, List<String> stored) {
        return columnsOf(table).stream()
                .map(column -> "cast(%s as %s) as %s"
                        .formatted(
                                stored.contains(column.name()) ? identifier(column.name()) : "null",
                                column.type().sql(),
                                identifier(column.name())))
                .collect(joining(", ", "select ", ""));
    }
}
