package xix.sample.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import xix.model.table.Shape;

/** A CSV file with the columns of one record type. */
final class ExtractFile<R> implements Closeable {
    private final Path path;
    private final Shape<R> shape;
    private @Nullable CsvWriter writer;

    ExtractFile(Path path, Shape<R> shape) {
        this.path = path;
        this.shape = shape;
    }

    void write(R record) {
        if (writer == null) {
            writer = open();
        }
        @Nullable Object[] values = shape.toValues(record);
        String[] cells = new String[values.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = text(values[i]);
        }
        writer.writeRecord(cells);
    }

    @Override
    public void close() throws IOException {
        if (writer != null) {
            writer.close();
        }
    }

    private CsvWriter open() {
        try {
            return CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.LF)
                    .build(path)
                    .writeRecord(shape.columnNames());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "Y" : "";
        }
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return value == null ? "" : value.toString();
    }
}
