package xix.etl.x12.set;

import java.util.HashMap;
import java.util.Map;
import xix.etl.intake.Kind;

/**
 * Numbers the records of one transaction set that would otherwise share a key. To bound its memory it forgets keys that
 * lie far back, and a repeat of one of those is then treated as a record that a load gives twice.
 */
final class Occurrences {
    private static final int MOST_KEYS = 100_000;

    private Map<String, Integer> recent = new HashMap<>();
    private Map<String, Integer> older = Map.of();

    /** 1 the first time that it is given a key, then 2, and so on. */
    int next(String... keyParts) {
        if (recent.size() == MOST_KEYS) {
            older = recent;
            recent = new HashMap<>();
        }
        String key = String.join(Kind.KEY_SEPARATOR, keyParts);
        int occurrence = recent.getOrDefault(key, older.getOrDefault(key, 0)) + 1;
        recent.put(key, occurrence);
        return occurrence;
    }
}
