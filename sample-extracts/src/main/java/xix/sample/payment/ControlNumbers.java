package xix.sample.payment;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import xix.model.claim.Action;

/** Issues ICNs: two digits for the kind of claim, the year and day of receipt, and a number within that day. */
final class ControlNumbers {
    private static final int ORIGINAL = 20;
    private static final int ADJUSTMENT = 50;
    private static final int ENCOUNTER = 70;
    private static final int SERIAL_DIGITS = 6;

    private final Map<LocalDate, Integer> issued = new HashMap<>();

    String next(LocalDate received, Action action, boolean isEncounter) {
        int region = isEncounter ? ENCOUNTER : action == Action.ORIGINAL ? ORIGINAL : ADJUSTMENT;
        int prefix = region * 100_000 + received.getYear() % 100 * 1000 + received.getDayOfYear();
        String serial = issued.merge(received, 1, Integer::sum).toString();
        return prefix + "0".repeat(Math.max(0, SERIAL_DIGITS - serial.length())) + serial;
    }
}
