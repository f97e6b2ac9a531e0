package xix.sample.parameter;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import xix.model.ShippedData;

/** One row of a table of the generator's parameters. */
public record Parameters(NamedCsvRecord row) {
    public static <T> List<T> read(Class<?> beside, String file, Function<Parameters, T> reading) {
        return ShippedData.rows(beside, file).stream()
                .map(Parameters::new)
                .map(reading)
                .toList();
    }

    /** The rows by the value of one column, in the file's order. */
    public static <T> Map<String, T> byKey(Class<?> beside, String file, String key, Function<Parameters, T> reading) {
        Map<String, T> rows = new LinkedHashMap<>();
        read(beside, file, row -> row).forEach(row -> rows.put(row.text(key), reading.apply(row)));
        return Collections.unmodifiableMap(rows);
    }

    public String text(String column) {
        return row.getField(column);
    }

    public @Nullable String optional(String column) {
        return text(column).isEmpty() ? null : text(column);
    }

    public List<String> list(String column) {
        return text(column).isEmpty() ? List.of() : List.of(text(column).split(" ", -1));
    }

    public boolean flag(String column) {
        return text(column).equals("Y");
    }

    public int integer(String column) {
        return Integer.parseInt(text(column));
    }

    public double number(String column) {
        return Double.parseDouble(text(column));
    }

    public BigDecimal decimal(String column) {
        return new BigDecimal(text(column));
    }

    public <E extends Enum<E>> E choice(String column, Class<E> type) {
        return Enum.valueOf(type, text(column).toUpperCase(Locale.ROOT));
    }
}
