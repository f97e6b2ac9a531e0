package xix.etl.fixed;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.etl.file.InputFile;
import xix.etl.file.Lines;
import xix.etl.file.Streams;

/** Cuts a file into records: at its line ends if it has them, and else by length. */
final class FixedRecords {
    private final InputFile file;
    private final InputStream in;
    private final Charset charset;
    private final int length;
    private long number;

    private FixedRecords(InputFile file, Charset charset, int length) throws IOException {
        this.file = file;
        this.in = file.open();
        this.charset = charset;
        this.length = length;
    }

    static Stream<FixedRecord> of(InputFile file, FixedLayout layout) {
        Charset charset = Charset.forName(Objects.requireNonNullElse(layout.encoding(), "windows-1252"));
        try {
            if (hasLines(file, layout, charset)) {
                Lines lines = layout.encoding() == null
                        ? new Lines(file)
                        : new Lines(file, new InputStreamReader(file.open(), charset));
                return Streams.untilNull(lines::next)
                        .map(line -> new FixedRecord(line.number(), line.text(), new byte[0], !line.isEnded()))
                        .onClose(lines::close);
            }
            FixedRecords records = new FixedRecords(file, charset, layout.recordLength());
            return Streams.untilNull(records::next).onClose(records::close);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** A packed number can hold any byte, that of a line end among them. */
    private static boolean hasLines(InputFile file, FixedLayout layout, Charset charset) {
        return layout.recordLength() == 0
                || (layout.fields().stream().noneMatch(field -> field.sign() == FixedField.Sign.PACKED)
                        && new String(file.head(4 * layout.recordLength()), charset)
                                        .stripTrailing()
                                        .lines()
                                        .count()
                                > 1);
    }

    private @Nullable FixedRecord next() {
        try {
            byte[] bytes = in.readNBytes(length);
            return bytes.length == 0
                    ? null
                    : new FixedRecord(++number, new String(bytes, charset), bytes, bytes.length < length);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}
