package xix.reports.result;

import java.util.List;

/** Rows that may still be arriving from an engine, and so can be read only once. */
public interface Rows extends Iterable<Row> {
    List<Field> fields();

    default List<String> names() {
        return fields().stream().map(Field::name).toList();
    }
}
