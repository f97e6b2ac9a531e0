package xix.etl.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.io.CompressionCodec;
import org.apache.spark.io.LZ4CompressionCodec;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import xix.etl.file.Streams;
import xix.model.table.Shape;

/** A run of cached records, packed into parts that are compressed apart, so that each can be read alone. */
final class Chunk implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int FULL_BYTES = 1 << 19;
    private static final CompressionCodec CODEC = new LZ4CompressionCodec(new SparkConf(false));

    /** Adds a record's values to the parts. */
    interface Packing<R> extends BiConsumer<R, Packer[]>, Serializable {}

    private final byte[][] parts;
    private final int[] lengths;

    private Chunk(Packer[] packers) {
        this.lengths = Stream.of(packers).mapToInt(Packer::size).toArray();
        this.parts = Stream.of(packers).map(packer -> compressed(packer.take())).toArray(byte[][]::new);
    }

    /** The records, computed once and kept on the executors' disks. */
    static <R> JavaRDD<Chunk> cache(JavaRDD<R> records, int parts, Packing<R> packing) {
        return records.mapPartitions(partition -> {
                    Packer[] packers = Stream.generate(Packer::new).limit(parts).toArray(Packer[]::new);
                    return Streams.untilNull(() -> next(partition, packers, packing))
                            .iterator();
                })
                .persist(StorageLevel.DISK_ONLY());
    }

    static JavaRDD<InternalRow> rows(JavaRDD<Chunk> chunks, int part, Shape<?> shape) {
        return chunks.flatMap(chunk -> new Unpacker(shape.columns(), chunk.bytes(part)));
    }

    private static <R> @Nullable Chunk next(Iterator<R> records, Packer[] packers, Packing<R> packing) {
        if (!records.hasNext()) {
            return null;
        }
        boolean isFull = false;
        while (!isFull && records.hasNext()) {
            packing.accept(records.next(), packers);
            for (Packer packer : packers) {
                isFull |= packer.size() >= FULL_BYTES;
            }
        }
        return new Chunk(packers);
    }

    private byte[] bytes(int part) throws IOException {
        byte[] bytes = new byte[lengths[part]];
        try (InputStream in = CODEC.compressedInputStream(new ByteArrayInputStream(parts[part]))) {
            in.readNBytes(bytes, 0, bytes.length);
        }
        return bytes;
    }

    private static byte[] compressed(byte[] bytes) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream(bytes.length / 4);
        try (OutputStream out = CODEC.compressedOutputStream(compressed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compressed.toByteArray();
    }
}
