package xix.etl.extract;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import xix.etl.fixed.FixedWidthText;
import xix.etl.grid.GridRow;
import xix.etl.intake.Arrival;
import xix.etl.intake.RowReader;
import xix.etl.mapping.RecordLayout;
import xix.etl.mapping.SourceRow;
import xix.etl.value.BadValue;
import xix.model.intake.RejectedRecord;
import xix.model.intake.Source;
import xix.model.table.Column;
import xix.model.table.ColumnType;

/** One pass over the rows of an extract. */
final class ExtractRows<R> {
    private static final String MONTH_FIRST =
            "date: it is read month first, though every such date in the file could be day first. To be certain, use 2025-02-28";

    private final ExtractReading<R> reading;
    private final String fileId;
    private final Iterator<GridRow> rows;
    private final RowReader<R> reader;
    private final RowChecks checks;
    private final DateOrder dateOrder;
    private final DecimalMark decimalMark;
    private final Totals totals;
    private final List<Column> columns;
    private final Queue<Arrival<R>> ready = new ArrayDeque<>();

    ExtractRows(ExtractReading<R> reading, String fileId, Iterator<GridRow> rows) {
        this.reading = reading;
        this.fileId = fileId;
        this.rows = rows;
        this.reader = RowReader.of(reading.kind());
        this.checks = new RowChecks(reading.grid(), reading.header(), reading.width(), reading.layout());
        this.totals = new Totals(reading.header(), reading.layout());
        this.decimalMark = new DecimalMark(reading.grid(), reading.header(), reading.layout());
        this.dateOrder = new DateOrder(reading.grid());
        this.columns = reading.kind().shape().columns();
    }

    /** The next record, or null at the end. */
    @Nullable
    Arrival<R> next() {
        while (ready.isEmpty() && rows.hasNext()) {
            GridRow row = rows.next();
            if (row.line() > reading.header().line()
                    && !row.isBlank()
                    && !reading.header().isRepeatedBy(row)) {
                read(row);
            }
        }
        return ready.poll();
    }

    private void read(GridRow row) {
        Source source = new Source(reading.file().name(), row.line(), fileId);
        SourceRow cells = new SourceRow(reading.file().name(), reading.header(), row);
        String rowFault = checks.fault(row);
        rowFault = rowFault != null ? rowFault : decimalMark.fault(row);
        for (RecordLayout.Slot slot : reading.layout().slots()) {
            String fault = rowFault;
            try {
                if (!slot.when().holds(cells) && (fault == null || !ready.isEmpty())) {
                    continue;
                }
            } catch (BadValue bad) {
                fault = fault != null ? fault : bad.explain("the mapping's condition", true);
            }
            Arrival<R> arrival = reader.read(
                    index -> text(slot, index, cells),
                    source,
                    reading.layout().origin(),
                    fault,
                    () -> RejectedRecord.contentOf(reading.header().headings(), row.cells()));
            ready.add(dateOrder.takeAssumption() ? arrival.warned(MONTH_FIRST) : arrival);
        }
        if (isTotal(row)) {
            ready.clear();
            String disagreement = totals.close(row);
            if (disagreement != null) {
                ready.add(Arrival.<R>leftOut(source).warned(disagreement));
            }
            return;
        }
        totals.add(row);
        if (ready.isEmpty()) {
            ready.add(Arrival.leftOut(source));
        }
    }

    private boolean isTotal(GridRow row) {
        boolean isUnreadable = !ready.isEmpty() && ready.element().problem() != null;
        // Every record of a fixed-width file is data or has a type, and its trailer is checked by itself.
        return !(reading.grid() instanceof FixedWidthText)
                && (isUnreadable ? checks.isSummary(row) || totals.isUnlabelledTotal(row) : checks.opensAsTotal(row));
    }

    private String text(RecordLayout.Slot slot, int index, SourceRow cells) {
        String text = slot.values().get(index).evaluate(cells);
        if (columns.get(index).type() == ColumnType.DATE) {
            dateOrder.requireCertain(text);
        }
        return text;
    }
}
