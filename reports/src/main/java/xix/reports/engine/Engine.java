package xix.reports.engine;

import java.util.function.Consumer;
import java.util.function.Function;
import xix.reports.result.Result;
import xix.reports.result.Rows;

/** Answers read-only SQL about one publication. One thread uses it at a time. */
public interface Engine extends AutoCloseable {
    /** Hands over the rows while they arrive. They cannot be read after the reader returns. */
    <T> T read(Query query, Function<Rows, T> reader);

    default void stream(Query query, Consumer<Rows> reader) {
        read(query, rows -> {
            reader.accept(rows);
            return rows;
        });
    }

    default Result run(Query query) {
        return read(query, Result::copyOf);
    }

    @Override
    void close();
}
