package xix.reports.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.table.Choices;

/** One row of a result. Each value is a {@code String}, {@code BigDecimal}, {@code Boolean}, {@code LocalDate} or null. */
public record Row(List<@Nullable Object> values) {
    public Row {
        List<@Nullable Object> standard = new ArrayList<>(values.size());
        for (Object value : values) {
            standard.add(value == null ? null : standard(value));
        }
        values = Collections.unmodifiableList(standard);
    }

    /** Any number becomes a decimal, an enum its name in tables, and anything unknown its text. */
    public static Row of(@Nullable Object... values) {
        return new Row(Arrays.asList(values));
    }

    public @Nullable Object get(int index) {
        return values.get(index);
    }

    private static Object standard(Object value) {
        if (value instanceof String
                || value instanceof BigDecimal
                || value instanceof Boolean
                || value instanceof LocalDate) {
            return value;
        }
        if (value instanceof Long || value instanceof Integer) {
            return BigDecimal.valueOf(((Number) value).longValue());
        }
        if (value instanceof BigInteger whole) {
            return new BigDecimal(whole);
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new BigDecimal(number.toString());
        }
        return value instanceof Enum<?> constant ? Choices.text(constant) : value.toString();
    }
}
