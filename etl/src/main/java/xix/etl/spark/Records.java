package xix.etl.spark;

import static org.apache.spark.sql.functions.col;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import xix.etl.file.Streams;
import xix.model.table.Shape;

/** Typed records spread over Spark's executors. Jobs join with data frames, and apply the model's rules through this. */
public final class Records<R> {
    /** A function that travels to executors. */
    public interface Rule<A, B> extends Function<A, B>, Serializable {}

    private final SparkSession spark;
    private final Shape<R> shape;
    private final JavaRDD<InternalRow> rows;

    private Records(SparkSession spark, Shape<R> shape, JavaRDD<InternalRow> rows) {
        this.spark = spark;
        this.shape = shape;
        this.rows = rows;
    }

    /** The frame's rows, whose columns are matched to the shape's by name. */
    public static <R> Records<R> of(Dataset<Row> frame, Shape<R> shape) {
        Dataset<Row> shaped = frame.select(Frames.columns(shape));
        StructType expected = SparkRows.schema(shape.columns());
        if (!shaped.schema().catalogString().equals(expected.catalogString())) {
            throw new IllegalArgumentException(shaped.schema().catalogString() + " is not " + expected.catalogString());
        }
        return new Records<>(
                frame.sparkSession(), shape, shaped.queryExecution().toRdd().toJavaRDD());
    }

    /** A few records that the driver has. */
    public static <R> Records<R> of(SparkSession spark, List<R> records, Shape<R> shape) {
        List<@Nullable Object[]> values = records.stream().map(shape::toValues).toList();
        return new Records<>(
                spark,
                shape,
                context(spark).parallelize(values, 1).map(one -> SparkRows.toRow(shape, shape.fromValues(one))));
    }

    /** Opens each source in an executor. Neighbours share a task if there are more sources than tasks. */
    public static <S extends Serializable, R> Records<R> read(
            SparkSession spark, List<S> sources, int tasks, Shape<R> shape, Rule<S, Stream<R>> open) {
        JavaRDD<InternalRow> rows = context(spark).parallelize(sources, tasks).mapPartitions(ofTask -> {
            Stream<R> records = Streams.inTurn(Streams.of(ofTask).toList(), open);
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) unused -> records.close());
            return records.map(record -> SparkRows.toRow(shape, record)).iterator();
        });
        return new Records<>(spark, shape, rows);
    }

    /**
     * Gives the rule all the records that share a value of a column.
     *
     * @param key a text column of the frame with no nulls, which need not be among the shape's
     */
    public static <R, S> Records<S> byGroup(
            Dataset<Row> frame, String key, int partitions, Shape<R> shape, Shape<S> result, Rule<List<R>, S> rule) {
        int keyIndex = shape.columns().size();
        Dataset<Row> sorted = frame.select(Frames.columns(shape, col(key).as("group_key")))
                .repartition(partitions, col("group_key"))
                .sortWithinPartitions("group_key");
        JavaRDD<InternalRow> rows = sorted.queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitions(partition -> Streams.untilNull(new Groups<>(partition, keyIndex, shape)::next)
                        .map(group -> SparkRows.toRow(result, rule.apply(group)))
                        .iterator());
        return new Records<>(frame.sparkSession(), result, rows);
    }

    public Dataset<Row> frame() {
        return ((org.apache.spark.sql.classic.SparkSession) spark)
                .internalCreateDataFrame(rows.rdd(), SparkRows.schema(shape.columns()), false);
    }

    public <S> Records<S> map(Shape<S> result, Rule<R, S> rule) {
        Shape<R> own = shape;
        return new Records<>(
                spark, result, rows.map(row -> SparkRows.toRow(result, rule.apply(SparkRows.fromRow(own, row)))));
    }

    public <S> Records<S> flatMap(Shape<S> result, Rule<R, List<S>> rule) {
        Shape<R> own = shape;
        return new Records<>(
                spark,
                result,
                rows.flatMap(row -> rule.apply(SparkRows.fromRow(own, row)).stream()
                        .map(one -> SparkRows.toRow(result, one))
                        .iterator()));
    }

    /** The elements of a list that each record holds. */
    public <S> Records<S> each(String listColumn, Shape<S> element) {
        int index = shape.columnNames().indexOf(listColumn);
        if (!shape.columns().get(index).nested().equals(element.columns())) {
            throw new IllegalArgumentException(listColumn + " holds other records");
        }
        int width = element.columns().size();
        return new Records<>(spark, element, rows.flatMap(row -> {
            ArrayData array = row.getArray(index);
            InternalRow[] elements = new InternalRow[array.numElements()];
            Arrays.setAll(elements, i -> array.getStruct(i, width));
            return Arrays.asList(elements).iterator();
        }));
    }

    public Records<R> union(Records<R> other) {
        return new Records<>(spark, shape, rows.union(other.rows));
    }

    /** The same records in at most that many partitions, and so files. */
    public Records<R> coalesce(int partitions) {
        return new Records<>(spark, shape, rows.coalesce(partitions));
    }

    /** The same records, computed once and kept on the executors' disks. */
    public Records<R> cached() {
        StructType schema = SparkRows.schema(shape.columns());
        JavaRDD<InternalRow> packed = rows.mapPartitions(partition -> {
            UnsafeProjection pack = UnsafeProjection.create(schema);
            return Streams.of(partition)
                    .<InternalRow>map(row -> pack.apply(row).copy())
                    .iterator();
        });
        return new Records<>(spark, shape, packed.persist(StorageLevel.DISK_ONLY()));
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Brings the records to the driver. Only for tables whose size does not grow with the state's. */
    public List<R> collect() {
        return summary(Stream::toList);
    }

    /** Reduces each partition's records to a few, and then those of all partitions, by the same rule. */
    public List<R> summary(Rule<Stream<R>, List<R>> reduce) {
        Shape<R> own = shape;
        List<@Nullable Object[]> parts = rows.mapPartitions(partition ->
                        reduce.apply(Streams.of(partition).map(row -> SparkRows.fromRow(own, row))).stream()
                                .map(own::toValues)
                                .iterator())
                .collect();
        return reduce.apply(parts.stream().map(shape::fromValues));
    }

    private static JavaSparkContext context(SparkSession spark) {
        return JavaSparkContext.fromSparkContext(spark.sparkContext());
    }
}
