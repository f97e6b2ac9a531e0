package xix.model.intake;

import java.util.function.Consumer;

/** A record whose values can each be read and still look wrong together. It loads, with a warning. */
public interface Doubtful {
    void doubts(Consumer<String> warnings);
}
