package xix.etl.fixed;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.etl.value.BadValue;
import xix.etl.value.Numbers;

/** Compares each trailer of a fixed-width file with the records since the one before. */
public final class TrailerCheck {
    public record Mismatch(long line, String reason) {}

    private static final String REMEDY = " Nothing in the file is read. Have it sent again, or correct the mapping.";

    private final FixedLayout layout;
    private final FixedLayout.Trailer trailer;
    private long records;
    private long dataRecords;
    private BigDecimal sum = BigDecimal.ZERO;

    private TrailerCheck(FixedLayout layout, FixedLayout.Trailer trailer) {
        this.layout = layout;
        this.trailer = trailer;
    }

    public static Optional<Mismatch> of(FixedWidthText text) {
        FixedLayout.Trailer trailer = text.layout().trailer();
        if (trailer == null) {
            return Optional.empty();
        }
        try (Stream<FixedRecord> records = text.layout().records(text.file())) {
            return new TrailerCheck(text.layout(), trailer).run(records.iterator());
        }
    }

    private Optional<Mismatch> run(Iterator<FixedRecord> all) {
        long line = 0;
        while (all.hasNext()) {
            FixedRecord record = all.next();
            line = record.number();
            try {
                take(record);
            } catch (BadValue bad) {
                return Optional.of(new Mismatch(line, bad.explain("control total", true) + REMEDY));
            }
        }
        return records == 0
                ? Optional.empty()
                : Optional.of(new Mismatch(line, "trailer: the file ends without one, so it may be cut off." + REMEDY));
    }

    private void take(FixedRecord record) {
        String type = layout.typeOf(record);
        records++;
        if (type.equals(trailer.type())) {
            compare(trailer.count(), record, BigDecimal.valueOf(trailer.countsAll() ? records : dataRecords));
            compare(trailer.total(), record, sum);
            records = 0;
            dataRecords = 0;
            sum = BigDecimal.ZERO;
        } else if (layout.isData(type)) {
            dataRecords++;
            sum = trailer.summed() == null ? sum : sum.add(number(trailer.summed(), record));
        }
    }

    private static void compare(@Nullable FixedField field, FixedRecord record, BigDecimal found) {
        if (field != null && number(field, record).compareTo(found) != 0) {
            throw new BadValue(
                    "",
                    "is " + field.read(record) + " in the trailer's " + field.name() + ", but the records give "
                            + found.toPlainString() + ".");
        }
    }

    private static BigDecimal number(FixedField field, FixedRecord record) {
        String text = field.read(record);
        return text.isEmpty() ? BigDecimal.ZERO : Numbers.parse(text);
    }
}
