package xix.etl.parquet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import xix.etl.file.InputFile;
import xix.etl.file.Streams;
import xix.etl.grid.Grid;
import xix.etl.grid.GridRow;
import xix.model.ErrorCode;
import xix.model.XixException;

/** A Parquet file, read a row group at a time. Its column names are line 1, as in a delimited copy. */
public record ParquetTable(InputFile file) implements Grid {
    @Override
    public List<String> notes() {
        try (Pass pass = new Pass(file)) {
            List<String> instants = pass.schema.getFields().stream()
                    .filter(ParquetValues::isInstant)
                    .map(Type::getName)
                    .toList();
            return instants.isEmpty()
                    ? List.of()
                    : List.of("These columns hold moments in time, and give their day in UTC: "
                            + String.join(", ", instants) + ".");
        }
    }

    @Override
    public Stream<GridRow> rows() {
        Pass pass = new Pass(file);
        return Streams.untilNull(pass::next).onClose(pass::close);
    }

    private static final class Pass implements AutoCloseable {
        private final InputFile file;
        private final ParquetFileReader reader;
        private final MessageType schema;
        private @Nullable RecordReader<Group> records;
        private long leftInGroup;
        private long line;

        Pass(InputFile file) {
            this.file = file;
            try {
                this.reader = ParquetFileReader.open(
                        new LocalInputFile(Path.of(file.location())),
                        ParquetReadOptions.builder(new PlainParquetConfiguration())
                                .usePageChecksumVerification(true)
                                .build());
            } catch (IOException | RuntimeException e) {
                throw damaged(file, 1, e);
            }
            this.schema = reader.getFileMetaData().getSchema();
        }

        @Nullable
        GridRow next() {
            if (++line == 1) {
                return GridRow.of(
                        line, schema.getFields().stream().map(Type::getName).toList());
            }
            try {
                while (leftInGroup == 0) {
                    PageReadStore pages = reader.readNextRowGroup();
                    if (pages == null) {
                        return null;
                    }
                    leftInGroup = pages.getRowCount();
                    records = new ColumnIOFactory()
                            .getColumnIO(schema)
                            .getRecordReader(pages, new GroupRecordConverter(schema));
                }
                leftInGroup--;
                return GridRow.of(
                        line, ParquetValues.cells(requireNonNull(records).read()));
            } catch (IOException | RuntimeException e) {
                throw damaged(file, line, e);
            }
        }

        private static XixException damaged(InputFile file, long line, Exception cause) {
            return new XixException(
                    ErrorCode.UNREADABLE_FILE,
                    file.path() + " line " + line + ": the Parquet file is damaged or cut off, or its compression is"
                            + " not Snappy, gzip, Zstandard or LZ4. Export it again.",
                    cause);
        }

        @Override
        public void close() {
            try {
                reader.close();
            } catch (IOException e) {
                throw file.unreadable(e);
            }
        }
    }
}
