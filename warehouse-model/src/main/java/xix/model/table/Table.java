package xix.model.table;

import java.io.Serializable;
import java.util.List;

/**
 * A table of the warehouse, defined once: its Delta schema, its views and the data dictionary come from here.
 *
 * @param grain what one row stands for
 * @param key the columns that tell rows apart
 */
public record Table<R>(String name, String grain, List<String> key, Shape<R> shape) implements Serializable {
    public Table {
        key = List.copyOf(key);
        if (!shape.columnNames().containsAll(key)) {
            throw new IllegalArgumentException(name + " has no columns " + key);
        }
    }

    public List<Column> columns() {
        return shape.columns();
    }
}
