package xix.etl.fixed;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.etl.file.InputFile;
import xix.etl.grid.Cells;
import xix.etl.grid.GridRow;

/**
 * Where the fields of a fixed-width file are.
 *
 * @param encoding null for the encodings that are told by content
 * @param recordLength zero if the records are lines of any length
 * @param fields those of other record types first, then by position, so that a short record lacks only the last
 */
public record FixedLayout(
        @Nullable Pattern fileName,
        @Nullable String encoding,
        int recordLength,
        @Nullable RecordTypes types,
        List<FixedField> fields,
        @Nullable Trailer trailer)
        implements Serializable {
    /** @param others headers, trailers and whatever else gives no row */
    public record RecordTypes(FixedField field, Set<String> data, Set<String> others) implements Serializable {}

    /**
     * @param countsAll its count takes in every record, and not only the data records
     * @param summed the field of which it gives the total
     */
    public record Trailer(
            String type,
            @Nullable FixedField count,
            boolean countsAll,
            @Nullable FixedField total,
            @Nullable FixedField summed)
            implements Serializable {}

    public FixedLayout {
        fields = fields.stream()
                .sorted(Comparator.comparing(
                                (FixedField field) -> field.recordType().isEmpty())
                        .thenComparingInt(FixedField::first))
                .toList();
    }

    /** The names of the fields, as a row above the first line. */
    public GridRow header() {
        return GridRow.of(0, fields.stream().map(FixedField::name).toList());
    }

    String typeOf(FixedRecord record) {
        return types == null ? "" : types.field().read(record);
    }

    boolean isData(String type) {
        return types == null || types.data().contains(type);
    }

    boolean isOther(String type) {
        return types != null && types.others().contains(type);
    }

    /** The records that are not blank. The caller closes the stream. */
    Stream<FixedRecord> records(InputFile file) {
        return FixedRecords.of(file, this)
                .filter(record -> !Cells.clean(record.text()).isEmpty());
    }
}
