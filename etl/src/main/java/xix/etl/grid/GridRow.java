package xix.etl.grid;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table-shaped file.
 *
 * @param fault why the row could not be split into cells for certain, if it could not
 * @param mayBeCutOff the file ends in this row, without a line end
 */
public record GridRow(
        long line, List<String> cells, @Nullable String fault, boolean mayBeCutOff) implements Serializable {
    public static GridRow of(long line, List<String> cells) {
        return new GridRow(line, cells, null, false);
    }

    /** The cell in that position, or a blank one if the row is shorter. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    public boolean isBlank() {
        for (String cell : cells) {
            if (!Cells.clean(cell).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
