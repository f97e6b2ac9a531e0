package xix.etl.grid;

import java.io.Serializable;
import java.util.stream.Stream;
import xix.etl.file.InputFile;

/** A table-shaped file, or one sheet of it: rows of text cells, whatever its format. */
public interface Grid extends Serializable {
    InputFile file();

    /** Tells this grid from the others of its file; blank if the file has only one. */
    default String part() {
        return "";
    }

    /** All rows, titles and header among them. The caller closes the stream. */
    Stream<GridRow> rows();
}
