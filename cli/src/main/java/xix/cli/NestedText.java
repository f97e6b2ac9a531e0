package xix.cli;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import xix.model.table.Column;
import xix.model.table.ColumnType;

/** Shows a record's nested records in one cell, as in {@code [role=85 npi=1999000015] [role=82 ...]}. */
final class NestedText {
    private NestedText() {}

    /** @param value as its shape stores it */
    static @Nullable Object cell(Column column, @Nullable Object value) {
        if (value instanceof Object[] record) {
            return text(column, record);
        }
        if (value instanceof List<?> records) {
            return records.isEmpty()
                    ? null
                    : records.stream()
                            .map(record -> text(column, (Object[]) record))
                            .collect(joining(" "));
        }
        return value;
    }

    private static String text(Column column, Object[] values) {
        StringJoiner text = new StringJoiner(" ", "[", "]");
        for (int i = 0; i < values.length; i++) {
            Column nested = column.nested().get(i);
            Object value = cell(nested, values[i]);
            if (value instanceof BigDecimal number && nested.type() != ColumnType.MONEY) {
                value = number.stripTrailingZeros().toPlainString();
            }
            if (value != null && !value.equals(false)) {
                text.add(nested.name() + "=" + value);
            }
        }
        return text.toString();
    }
}
