package xix.model.table;

import java.util.ArrayList;
import java.util.List;
import xix.model.intake.Received;

/** The tables of one subject, in the order of their definition. */
public final class TableList {
    private final List<Table<?>> tables = new ArrayList<>();

    public List<Table<?>> tables() {
        return List.copyOf(tables);
    }

    /** A table that a load works out from others. */
    public <R extends Record> Table<R> derived(String name, String grain, Class<R> type, String... key) {
        return listed(new Table<>(name, grain, List.of(key), Shape.of(type)));
    }

    /** A table whose rows come from files, each with its file and line. */
    public <R extends Record> Table<Received<R>> received(String name, String grain, Class<R> type, String... key) {
        return listed(new Table<>(name, grain, List.of(key), Received.shapeOf(type)));
    }

    public <R> Table<R> listed(Table<R> table) {
        tables.add(table);
        return table;
    }
}
