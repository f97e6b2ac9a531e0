package xix.etl.spark;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import xix.model.table.Column;
import xix.model.table.ColumnType;

/** Reads what a {@link Packer} wrote, as Spark's rows. */
final class Unpacker implements Iterator<InternalRow> {
    private final List<Column> columns;
    private final byte[] bytes;
    private final ByteBuffer buffer;

    Unpacker(List<Column> columns, byte[] bytes) {
        this.columns = columns;
        this.bytes = bytes;
        this.buffer = ByteBuffer.wrap(bytes);
    }

    @Override
    public boolean hasNext() {
        return buffer.hasRemaining();
    }

    @Override
    public InternalRow next() {
        return row(columns);
    }

    private InternalRow row(List<Column> ofRow) {
        @Nullable Object[] values = new Object[ofRow.size()];
        for (int i = 0; i < values.length; i++) {
            if (buffer.get() != 0) {
                values[i] = value(ofRow.get(i));
            }
        }
        return new GenericInternalRow(values);
    }

    private Object value(Column column) {
        ColumnType type = column.type();
        return switch (type) {
            case TEXT, CHOICE, MONTH, QUARTER -> {
                int length = buffer.getInt();
                yield UTF8String.fromBytes(bytes, skip(length), length);
            }
            case FLAG -> buffer.get() != 0;
            case INTEGER, DATE -> buffer.getInt();
            case COUNT -> buffer.getLong();
            case MONEY, QUANTITY, FACTOR, PERCENT ->
                Decimal.createUnsafe(buffer.getLong(), type.precision(), type.scale());
            case REBATE_UNITS -> {
                int length = buffer.getInt();
                yield Decimal.apply(
                        new BigDecimal(new BigInteger(bytes, skip(length), length), type.scale()),
                        type.precision(),
                        type.scale());
            }
            case RECORD -> row(column.nested());
            case RECORDS -> {
                Object[] rows = new Object[buffer.getInt()];
                Arrays.setAll(rows, unused -> row(column.nested()));
                yield new GenericArrayData(rows);
            }
        };
    }

    /** Moves past some bytes, and gives the position of the first. */
    private int skip(int length) {
        int start = buffer.position();
        buffer.position(start + length);
        return start;
    }
}
