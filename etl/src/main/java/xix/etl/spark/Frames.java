package xix.etl.spark;

import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import xix.model.table.Shape;

/** Data frame idioms that the jobs share. */
public final class Frames {
    private Frames() {}

    public static Column[] columns(Shape<?> shape, Column... more) {
        return Stream.concat(shape.columnNames().stream().map(functions::col), Stream.of(more))
                .toArray(Column[]::new);
    }

    /** One row for each value of the key, with the records that have it in one list. */
    public static Dataset<Row> listsBy(Dataset<Row> frame, String key, Shape<?> element, String listName) {
        return frame.groupBy(key)
                .agg(functions.collect_list(functions.struct(columns(element))).as(listName));
    }

    /** Gathers the record's columns into one, and keeps beside it the columns that joins will need. */
    public static Dataset<Row> nested(Dataset<Row> frame, Shape<?> record, String name, String... kept) {
        return frame.select(Stream.concat(
                        Stream.of(functions.struct(columns(record)).as(name)),
                        Stream.of(kept).map(functions::col))
                .toArray(Column[]::new));
    }

    /** Adds the columns of the row of {@code right} that has the same keys, or nulls if there is none. */
    public static Dataset<Row> lookUp(Dataset<Row> left, Dataset<Row> right, String... keys) {
        return left.join(right, keys, "left");
    }
}
