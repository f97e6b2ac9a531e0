package xix.etl.x12;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import xix.etl.x12.envelope.Interchange;
import xix.model.Money;
import xix.model.warehouse.Publication;

/** The control numbers that each sender has used. Publications keep them among their files read, so no Spark is needed. */
final class InterchangeRegister {
    enum Earlier {
        NONE,
        /** The same content, all of which was loaded. */
        SAME_CONTENT,
        OTHER_CONTENT
    }

    private static final String PREFIX = "interchange ";
    private static final String WHOLE = " whole";

    private final Map<String, Set<String>> contents = new HashMap<>();
    private final List<Publication.FileRead> added = new ArrayList<>();
    private final boolean readsAgain;

    InterchangeRegister(Stream<Publication.FileRead> history, boolean readsAgain) {
        this.readsAgain = readsAgain;
        history.filter(read -> read.reading().startsWith(PREFIX)).forEach(this::remember);
    }

    Earlier find(Interchange interchange) {
        Set<String> earlier = contents.getOrDefault(key(interchange), Set.of());
        String digest = interchange.digest();
        if (earlier.contains(digest + WHOLE)) {
            return readsAgain ? Earlier.NONE : Earlier.SAME_CONTENT;
        }
        return earlier.isEmpty() || earlier.contains(digest) ? Earlier.NONE : Earlier.OTHER_CONTENT;
    }

    /** @param isWhole false if some of it was rejected, so that a flag may yet let the rest in */
    void add(Interchange interchange, boolean isWhole) {
        Publication.FileRead read = new Publication.FileRead(
                interchange.digest() + (isWhole ? WHOLE : ""), key(interchange), 0, Money.ZERO);
        added.add(read);
        remember(read);
    }

    List<Publication.FileRead> added() {
        return List.copyOf(added);
    }

    private void remember(Publication.FileRead read) {
        contents.computeIfAbsent(read.reading(), unused -> new HashSet<>()).add(read.digest());
    }

    private static String key(Interchange interchange) {
        return PREFIX + interchange.identity();
    }
}
