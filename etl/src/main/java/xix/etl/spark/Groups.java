package xix.etl.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Gathers the runs of sorted rows that share a key. */
final class Groups<R> {
    private final Iterator<InternalRow> rows;
    private final int keyIndex;
    private final Function<InternalRow, R> read;
    private List<R> group = new ArrayList<>();
    private UTF8String key = UTF8String.EMPTY_UTF8;

    Groups(Iterator<InternalRow> rows, int keyIndex, Function<InternalRow, R> read) {
        this.rows = rows;
        this.keyIndex = keyIndex;
        this.read = read;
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
            group.add(read.apply(row));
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
