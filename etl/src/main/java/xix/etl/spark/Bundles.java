package xix.etl.spark;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import xix.model.table.Shape;

/**
 * Cached records that consist of lists, such as the rows that a claim family gives to each of several tables. The rule
 * that made them runs once, and each list is then read without unpacking the others.
 */
public final class Bundles<R> {
    private final SparkSession spark;
    private final Shape<R> shape;
    private final JavaRDD<Chunk> chunks;

    private Bundles(SparkSession spark, Shape<R> shape, JavaRDD<Chunk> chunks) {
        this.spark = spark;
        this.shape = shape;
        this.chunks = chunks;
    }

    static <R> Bundles<R> of(SparkSession spark, Shape<R> shape, JavaRDD<R> records) {
        return new Bundles<>(spark, shape, Chunk.cache(records, shape.columns().size(), (bundle, packers) -> {
            @Nullable Object[] lists = shape.toValues(bundle);
            for (int i = 0; i < lists.length; i++) {
                for (Object element : (List<?>) requireNonNull(lists[i])) {
                    packers[i].add(shape.columns().get(i).nested(), (Object[]) element);
                }
            }
        }));
    }

    /** The elements of one of the lists. */
    public <S> Records<S> each(String listColumn, Shape<S> element) {
        int index = shape.columnNames().indexOf(listColumn);
        if (!shape.columns().get(index).nested().equals(element.columns())) {
            throw new IllegalArgumentException(listColumn + " holds other records");
        }
        return Records.ofRows(spark, element, Chunk.rows(chunks, index, element));
    }

    public Bundles<R> union(Bundles<R> other) {
        return new Bundles<>(spark, shape, chunks.union(other.chunks));
    }
}
