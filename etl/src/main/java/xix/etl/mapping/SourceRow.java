package xix.etl.mapping;

import xix.etl.grid.Cells;
import xix.etl.grid.GridRow;
import xix.etl.grid.Header;

/** A row of a file, as a mapping's expressions see it. */
public record SourceRow(String fileName, Header header, GridRow row) {
    String cell(String headingKey) {
        int index = header.indexOf(headingKey);
        return index < 0 ? "" : Cells.clean(row.cell(index));
    }
}
