package xix.etl.grid;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import xix.etl.file.InputFile;

/** A table-shaped file, or one sheet of it: rows of text cells, whatever its format. */
public interface Grid extends Serializable {
    InputFile file();

    /** Tells this grid from the others of its file; blank if the file has only one. */
    default String part() {
        return "";
    }

    /** Whether a row with more or fewer cells than the header has lost its alignment. In a sheet it has not. */
    default boolean canCellsSlip() {
        return true;
    }

    /** What the user should know about how its cells are read. */
    default List<String> notes() {
        return List.of();
    }

    /** All rows, titles and header among them. The caller closes the stream. */
    Stream<GridRow> rows();
}
