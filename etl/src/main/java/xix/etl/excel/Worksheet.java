package xix.etl.excel;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import xix.etl.file.InputFile;
import xix.etl.file.Streams;
import xix.etl.grid.Grid;
import xix.etl.grid.GridRow;
import xix.etl.value.LostValue;

/** One sheet of a workbook, streamed. */
record Worksheet(InputFile file, int index, boolean countsFrom1904, boolean isHidden) implements Grid {
    @Override
    public String part() {
        return " sheet " + (index + 1);
    }

    @Override
    public boolean canCellsSlip() {
        return false;
    }

    @Override
    public List<String> notes() {
        return isHidden ? List.of("The sheet is hidden, and is read like any other.") : List.of();
    }

    @Override
    public Stream<GridRow> rows() {
        try {
            Pass pass = new Pass(this, Workbook.open(file));
            return Streams.untilNull(pass::next).onClose(pass::close);
        } catch (IOException e) {
            throw Workbook.unreadable(file, 1, e);
        }
    }

    private static final class Pass {
        private final Worksheet sheet;
        private final ReadableWorkbook workbook;
        private final Map<Integer, CellFormat> formats = new HashMap<>();
        private @Nullable Iterator<Row> rows;
        private long line;

        Pass(Worksheet sheet, ReadableWorkbook workbook) {
            this.sheet = sheet;
            this.workbook = workbook;
        }

        @Nullable
        GridRow next() {
            try {
                if (rows == null) {
                    rows = workbook.getSheet(sheet.index)
                            .orElseThrow()
                            .openStream()
                            .iterator();
                }
                if (!rows.hasNext()) {
                    return null;
                }
                Row row = rows.next();
                // Some programs leave out the rows' numbers.
                line = Math.max(line + 1, row.getRowNum());
                return GridRow.of(line, row.stream().map(this::text).toList());
            } catch (IOException | RuntimeException e) {
                throw Workbook.unreadable(sheet.file, line + 1, e);
            }
        }

        private String text(@Nullable Cell cell) {
            if (cell == null) {
                return "";
            }
            if (cell.getValue() instanceof BigDecimal number) {
                return formats.computeIfAbsent(
                                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                                id -> CellFormat.of(id, cell.getDataFormatString()))
                        .text(number, sheet.countsFrom1904);
            }
            if (cell.getValue() != null) {
                return cell.getValue().toString();
            }
            String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
            // A result of "" is saved like no result. Only a formula that can give it is taken at its word.
            boolean isUncalculated = raw.isEmpty()
                    && cell.getFormula() != null
                    && (cell.getRawValue() == null || !cell.getFormula().contains("\"\""));
            return isUncalculated ? LostValue.UNCALCULATED : raw;
        }

        void close() {
            try {
                workbook.close();
            } catch (IOException e) {
                throw sheet.file.unreadable(e);
            }
        }
    }
}
