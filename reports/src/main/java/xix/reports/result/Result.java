package xix.reports.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.Spelling;
import xix.model.XixException;
import xix.model.table.Column;
import xix.model.table.ColumnType;
import xix.model.table.Shape;

/** Rows held in memory. */
public record Result(List<Field> fields, List<Row> rows) implements Rows {
    public Result {
        fields = List.copyOf(fields);
        rows = List.copyOf(rows);
        for (Row row : rows) {
            if (row.values().size() != fields.size()) {
                throw new IllegalArgumentException("A row has " + row.values().size() + " values for " + fields);
            }
        }
    }

    public static Result copyOf(Rows rows) {
        List<Row> all = new ArrayList<>();
        rows.forEach(all::add);
        return new Result(rows.fields(), all);
    }

    /** One row for each record, with a column for each of its components. */
    public static <R> Result of(Shape<R> shape, List<R> records) {
        return new Result(
                shape.columns().stream().map(Result::field).toList(),
                records.stream().map(record -> Row.of(shape.toValues(record))).toList());
    }

    /** The rows as records, whose components are found by name. */
    public <R> List<R> as(Shape<R> shape) {
        return rows.stream().map(reader(shape, fields)).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Makes a record of one row that has those fields, for rows that are too many to hold. */
    public static <R> Function<Row, R> reader(Shape<R> shape, List<Field> fields) {
        List<Column> columns = shape.columns();
        int[] indexes = shape.columnNames().stream()
                .mapToInt(new Result(fields, List.of())::indexOf)
                .toArray();
        return row -> {
            @Nullable Object[] values = new Object[indexes.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = stored(row.get(indexes[i]), columns.get(i).type());
            }
            return shape.fromValues(values);
        };
    }

    /** The named columns, in that order. */
    public Result select(List<String> names) {
        if (names.equals(names())) {
            return this;
        }
        List<Integer> indexes = names.stream().map(this::indexOf).toList();
        return new Result(
                indexes.stream().map(fields::get).toList(),
                rows.stream()
                        .map(row -> Row.of(indexes.stream().map(row::get).toArray()))
                        .toList());
    }

    @Override
    public Iterator<Row> iterator() {
        return rows.iterator();
    }

    private int indexOf(String name) {
        int index = names().indexOf(name);
        if (index < 0) {
            throw new XixException(
                    ErrorCode.BAD_REPORT, "The query gives no column " + name + ". " + Spelling.suggest(name, names()));
        }
        return index;
    }

    private static Field field(Column column) {
        return new Field(
                column.name(),
                switch (column.type()) {
                    case FLAG -> ValueFormat.FLAG;
                    case INTEGER -> ValueFormat.INTEGER;
                    case COUNT -> ValueFormat.COUNT;
                    case DATE -> ValueFormat.DATE;
                    case MONEY -> ValueFormat.MONEY;
                    case PERCENT -> ValueFormat.PERCENT;
                    case QUANTITY, FACTOR, REBATE_UNITS -> ValueFormat.NUMBER;
                    default -> ValueFormat.TEXT;
                });
    }

    private static @Nullable Object stored(@Nullable Object value, ColumnType type) {
        if (value instanceof BigDecimal number && type == ColumnType.INTEGER) {
            return number.intValueExact();
        }
        if (value instanceof BigDecimal number && type == ColumnType.COUNT) {
            return number.longValueExact();
        }
        return value;
    }
}
