package xix.reports.document;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import xix.reports.result.Field;
import xix.reports.result.ValueFormat;

/**
 * A column as people see it.
 *
 * @param blank what is printed where there is no value
 * @param labels what is printed in place of a code
 */
public record PrintedColumn(Field field, String heading, String blank, Map<String, String> labels, boolean isTotalled) {
    public PrintedColumn {
        labels = Map.copyOf(labels);
    }

    public ValueFormat format() {
        return field.format();
    }

    /** The value itself, or the words that stand for it. */
    public @Nullable Object labelled(@Nullable Object value) {
        if (value == null) {
            return blank.isEmpty() ? null : blank;
        }
        return value instanceof String code ? labels.getOrDefault(code, code) : value;
    }
}
