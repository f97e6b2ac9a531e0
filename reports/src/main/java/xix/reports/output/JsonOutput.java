package xix.reports.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import xix.reports.result.Field;
import xix.reports.result.Row;
import xix.reports.result.Rows;
import xix.reports.result.ValueFormat;

/** An array with one object for each row, and one row on each line. */
final class JsonOutput {
    private JsonOutput() {}

    static void write(Rows rows, Writer out) throws IOException {
        List<Field> fields = rows.fields();
        List<String> keys = keys(rows.names());
        String separator = "\n";
        out.write('[');
        for (Row row : rows) {
            StringJoiner object = new StringJoiner(", ", "  {", "}");
            for (int i = 0; i < fields.size(); i++) {
                object.add(keys.get(i) + ": " + value(row.get(i), fields.get(i).format()));
            }
            out.write(separator + object);
            separator = ",\n";
        }
        out.write("\n]\n");
    }

    /** A join can give two columns one name, and a JSON reader would keep only the last. */
    private static List<String> keys(List<String> names) {
        List<String> keys = new ArrayList<>();
        for (String name : names) {
            String key = name;
            for (int copy = 2; keys.contains(key) || (copy > 2 && names.contains(key)); copy++) {
                key = name + "_" + copy;
            }
            keys.add(key);
        }
        return keys.stream().map(JsonOutput::quoted).toList();
    }

    private static String value(@Nullable Object value, ValueFormat format) {
        if (value == null) {
            return "null";
        }
        boolean isBare = value instanceof Boolean || (value instanceof BigDecimal && format.isNumeric());
        return isBare ? format.plain(value) : quoted(format.plain(value));
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
