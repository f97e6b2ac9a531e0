package xix.etl.grid;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A row of headings, which finds columns whatever their case, spacing or punctuation. */
public final class Header implements Serializable {
    private static final long serialVersionUID = 1;

    private final long line;
    private final List<String> headings;
    private final Map<String, Integer> indexByKey = new HashMap<>();

    public Header(GridRow row) {
        this.line = row.line();
        this.headings = row.cells().stream().map(Cells::clean).toList();
        for (int i = 0; i < headings.size(); i++) {
            indexByKey.putIfAbsent(Cells.headingKey(headings.get(i)), i);
        }
        indexByKey.remove("");
    }

    public long line() {
        return line;
    }

    public List<String> headings() {
        return headings;
    }

    /** The position of the column with that {@link Cells#headingKey}, or -1. */
    public int indexOf(String key) {
        return indexByKey.getOrDefault(key, -1);
    }

    public boolean has(String key) {
        return indexByKey.containsKey(key);
    }

    /** Whether a row repeats the header, as at a page break or where files were joined. */
    public boolean isRepeatedBy(GridRow row) {
        for (int i = 0; i < headings.size(); i++) {
            if (!Cells.clean(row.cell(i)).equalsIgnoreCase(headings.get(i))) {
                return false;
            }
        }
        return true;
    }
}
