package xix.etl.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import xix.model.table.Shape;

/** Gathers the runs of sorted rows that share a key. */
final class Groups<R> {
    private final Iterator<InternalRow> rows;
    private final int keyIndex;
    private final Shape<R> shape;
    private List<R> group = new ArrayList<>();
    private UTF8String key = UTF8String.EMPTY_UTF8;

    Groups(Iterator<InternalRow> rows, int keyIndex, Shape<R> shape) {
        this.rows = rows;
        this.keyIndex = keyIndex;
        this.shape = shape;
    }

    /** The next group, or null at the end. */
    @Nullable
    List<R> next() {
        while (rows.hasNext()) {
            InternalRow row = rows.next();
            List<R> finished = null;
            if (!row.getUTF8String(keyIndex).equals(key)) {
                finished = finish();
                // Spark reuses a row's memory for the next.
                key = row.getUTF8String(keyIndex).copy();
            }
            group.add(SparkRows.fromRow(shape, row));
            if (finished != null) {
                return finished;
            }
        }
        return finish();
    }

    private @Nullable List<R> finish() {
        List<R> finished = group;
        group = new ArrayList<>();
        return finished.isEmpty() ? null : finished;
    }
}
