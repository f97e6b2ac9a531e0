package xix.model.intake;

import xix.model.table.Shape;

/** A row as it was received, with its source. */
public record Received<R>(R row, Source source) {
    public static <R extends Record> Shape<Received<R>> shapeOf(Class<R> type) {
        return Shape.of(type).within(Received.class);
    }
}
