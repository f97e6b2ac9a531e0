package xix.etl.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.table.Column;
import xix.model.table.Shape;

/**
 * Writes records as compact bytes, for {@link Unpacker} to read. Spark's own row format gives each of a claim line's
 * many blank columns eight bytes, and needs generated code to write them. These bytes never outlive a load.
 */
final class Packer {
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 10);

    <R> void add(Shape<R> shape, R record) {
        add(shape.columns(), shape.toValues(record));
    }

    void add(List<Column> columns, @Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            reserve(1 + Long.BYTES);
            buffer.put((byte) (value == null ? 0 : 1));
            if (value != null) {
                add(columns.get(i), value);
            }
        }
    }

    int size() {
        return buffer.position();
    }

    /** All that was added since the last call. */
    byte[] take() {
        byte[] bytes = new byte[buffer.position()];
        buffer.flip().get(bytes).clear();
        return bytes;
    }

    private void add(Column column, Object value) {
        switch (column.type()) {
            case TEXT, CHOICE, MONTH, QUARTER -> add(((String) value).getBytes(UTF_8));
            case FLAG -> buffer.put((byte) ((Boolean) value ? 1 : 0));
            case INTEGER -> buffer.putInt((Integer) value);
            case COUNT -> buffer.putLong((Long) value);
            case DATE -> buffer.putInt((int) ((LocalDate) value).toEpochDay());
            case MONEY, QUANTITY, FACTOR, PERCENT ->
                buffer.putLong(SparkRows.decimal(column, (BigDecimal) value).toUnscaledLong());
            case REBATE_UNITS ->
                add(SparkRows.decimal(column, (BigDecimal) value)
                        .toJavaBigDecimal()
                        .unscaledValue()
                        .toByteArray());
            case RECORD -> add(column.nested(), (Object[]) value);
            case RECORDS -> {
                List<?> records = (List<?>) value;
                buffer.putInt(records.size());
                records.forEach(record -> add(column.nested(), (Object[]) record));
            }
        }
    }

    private void add(byte[] bytes) {
        reserve(Integer.BYTES + bytes.length);
        buffer.putInt(bytes.length).put(bytes);
    }

    private void reserve(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * (buffer.capacity() + bytes)).put(buffer.flip());
        }
    }
}
