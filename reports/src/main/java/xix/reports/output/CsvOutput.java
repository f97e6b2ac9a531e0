package xix.reports.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import xix.reports.result.Field;
import xix.reports.result.Row;
import xix.reports.result.Rows;

/** A header and data rows, as RFC 4180 has them but for the line ending. */
final class CsvOutput {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private CsvOutput() {}

    static void write(Rows rows, Writer out) throws IOException {
        List<Field> fields = rows.fields();
        writeLine(rows.names().stream().map(CsvOutput::text).toList(), out);
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(fields.size());
            for (int i = 0; i < fields.size(); i++) {
                Object value = row.get(i);
                cells.add(
                        value instanceof String text
                                ? text(text)
                                : fields.get(i).format().plain(value));
            }
            writeLine(cells, out);
        }
    }

    /** Most values are codes, and need no pattern matched against them. */
    private static boolean isPlain(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (!Character.isLetterOrDigit(value.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static void writeLine(List<String> cells, Writer out) throws IOException {
        String line = String.join(",", cells);
        // Readers skip an empty line, which would lose a row whose only value is null.
        out.write(line.isEmpty() ? "\"\"" : line);
        out.write('\n');
    }

    private static String text(String value) {
        if (isPlain(value)) {
            return value;
        }
        boolean wouldRun = FORMULA.matcher(value).lookingAt()
                && !NEGATIVE_NUMBER.matcher(value).matches();
        String inert = wouldRun ? "'" + value : value;
        boolean needsQuotes = inert.chars().anyMatch(letter -> ",\"\n\r;\t".indexOf(letter) >= 0);
        return needsQuotes ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
