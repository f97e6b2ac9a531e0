package xix.etl.file;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Lazy streams that hold one element at a time, also when they are read through an iterator. */
public final class Streams {
    private Streams() {}

    /** What the supplier gives, until it gives null. */
    public static <T> Stream<T> untilNull(Supplier<@Nullable T> next) {
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED) {
                    private boolean isFinished;

                    @Override
                    public boolean tryAdvance(Consumer<? super T> action) {
                        T element = isFinished ? null : next.get();
                        isFinished = element == null;
                        if (element != null) {
                            action.accept(element);
                        }
                        return !isFinished;
                    }
                },
                false);
    }

    public static <T> Stream<T> of(Iterator<T> iterator) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator, Spliterator.ORDERED), false);
    }
}
