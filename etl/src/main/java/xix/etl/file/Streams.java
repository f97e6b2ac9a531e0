package xix.etl.file;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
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

    /** The elements of each source's stream, which is opened when it is reached and closed when it ends. */
    public static <S, T> Stream<T> inTurn(List<S> sources, Function<S, Stream<T>> open) {
        InTurn<S, T> turns = new InTurn<>(sources.iterator(), open);
        return untilNull(turns::next).onClose(() -> turns.stream.close());
    }

    private static final class InTurn<S, T> {
        private final Iterator<S> sources;
        private final Function<S, Stream<T>> open;
        private Stream<T> stream = Stream.empty();
        private Iterator<T> elements = Collections.emptyIterator();

        InTurn(Iterator<S> sources, Function<S, Stream<T>> open) {
            this.sources = sources;
            this.open = open;
        }

        @Nullable
        T next() {
            while (!elements.hasNext()) {
                stream.close();
                if (!sources.hasNext()) {
                    return null;
                }
                stream = open.apply(sources.next());
                elements = stream.iterator();
            }
            return elements.next();
        }
    }

    public static <T> Stream<T> of(Iterator<T> iterator) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator, Spliterator.ORDERED), false);
    }
}
