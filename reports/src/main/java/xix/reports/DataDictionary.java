package xix.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import xix.model.ErrorCode;
import xix.model.Spelling;
import xix.model.Tables;
import xix.model.XixException;
import xix.model.table.Column;
import xix.model.table.Table;
import xix.reports.document.Document;
import xix.reports.document.Heading;
import xix.reports.engine.Views;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;

/** What each table and column means, from the tables' one definition. */
public final class DataDictionary {
    private DataDictionary() {}

    public static Document tables() {
        List<Row> rows = Tables.all().stream()
                .map(table -> Row.of(table.name(), table.grain(), String.join(", ", table.key())))
                .toList();
        return Document.of(new Result(fields("table", "one_row_per", "key"), rows))
                .under(new Heading("Tables", "", List.of("For the columns of one: xix tables TABLE")));
    }

    public static Document columnsOf(String name) {
        Table<?> table = find(name);
        List<Row> rows = Views.columnsOf(table).stream()
                .map(column -> Row.of(column.name(), column.type().sql(), meaning(column)))
                .toList();
        List<String> facts = new ArrayList<>(List.of("One row per: " + table.grain()));
        if (!table.key().isEmpty()) {
            facts.add("Key: " + String.join(", ", table.key()));
        }
        return Document.of(new Result(fields("column", "type", "meaning"), rows))
                .under(new Heading(table.name(), "", facts));
    }

    private static Table<?> find(String name) {
        List<String> names = Tables.all().stream().map(Table::name).toList();
        int index = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new XixException(
                    ErrorCode.WRONG_USAGE, "There is no table \"" + name + "\". " + Spelling.suggest(name, names));
        }
        return Tables.all().get(index);
    }

    private static String meaning(Column column) {
        return column.meaning()
                + (column.choices().isEmpty() ? "" : ". One of: " + String.join(", ", column.choices()))
                + (column.personal() ? ". Identifies a member" : "");
    }

    private static List<Field> fields(String... names) {
        return Stream.of(names).map(Field::text).toList();
    }
}
