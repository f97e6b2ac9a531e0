package xix.etl.x12.envelope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.etl.x12.segment.Fault;
import xix.etl.x12.segment.Segment;

/** An interchange, group or transaction set whose trailer has not come yet, and the checks of that trailer. */
final class OpenEnvelope<C> {
    enum Level {
        INTERCHANGE("ISA", 13, "IEA", "interchange", "groups"),
        GROUP("GS", 6, "GE", "group", "transaction sets"),
        SET("ST", 2, "SE", "transaction set", "segments");

        private final String header;
        private final int controlElement;
        private final String trailer;
        private final String noun;
        private final String contents;

        Level(String header, int controlElement, String trailer, String noun, String contents) {
            this.header = header;
            this.controlElement = controlElement;
            this.trailer = trailer;
            this.noun = noun;
            this.contents = contents;
        }
    }

    private static final String REMEDY = " Ask for it again, or load it as it is with --accept-wrong-counts.";

    final long position;
    final List<String> header;
    final List<C> contents = new ArrayList<>(1);
    final List<Fault> faults = new ArrayList<>();
    private final Level level;
    private long count;

    private OpenEnvelope(Level level, long position, List<String> header) {
        this.level = level;
        this.position = position;
        this.header = header;
    }

    static <C> OpenEnvelope<C> of(Level level, Segment header) {
        return new OpenEnvelope<>(level, header.position(), header.fields());
    }

    /** For a segment that needs this envelope around it, and has none. */
    static <C> OpenEnvelope<C> missing(Level level, Segment stray) {
        OpenEnvelope<C> envelope = new OpenEnvelope<>(level, stray.position(), List.of());
        envelope.faults.add(new Fault(
                stray.position(),
                level.header,
                0,
                Fault.Type.NO_HEADER,
                "what starts here is outside any " + level.noun + ": its " + level.header
                        + " is missing or damaged. Ask for the file again."));
        return envelope;
    }

    /** A header's element, if it is safe to show. A damaged segment may hold anything. */
    static String shown(String value) {
        return value.matches("[0-9A-Z]{1,12}") ? value : "something else";
    }

    String element(int element) {
        return element < header.size() ? header.get(element) : "";
    }

    void count() {
        count++;
    }

    /** @param trailer null if it is missing */
    void close(@Nullable Segment trailer, long lastPosition, boolean isCutOff) {
        if (header.isEmpty()) {
            return;
        }
        if (trailer == null) {
            String cause = "the " + level.noun + " that starts at segment " + position + " ends here without its "
                    + level.trailer;
            faults.add(
                    0,
                    isCutOff
                            ? new Fault(
                                    lastPosition,
                                    level.trailer,
                                    0,
                                    Fault.Type.CUT_OFF,
                                    cause + ", so it was cut off. Ask for the file again.")
                            : new Fault(lastPosition, level.trailer, 0, Fault.Type.NO_TRAILER, cause + "." + REMEDY));
            return;
        }
        if (!isSameNumber(trailer.code(1), String.valueOf(count))) {
            faults.add(new Fault(
                    trailer.position(),
                    level.trailer,
                    1,
                    Fault.Type.WRONG_COUNT,
                    "it says " + (trailer.code(1).matches("\\d{1,6}") ? trailer.code(1) : "something else")
                            + ", but the count of " + level.contents + " is " + count + "." + REMEDY));
        }
        if (!isSameNumber(trailer.code(2), element(level.controlElement))) {
            faults.add(new Fault(
                    trailer.position(),
                    level.trailer,
                    2,
                    Fault.Type.WRONG_CONTROL_NUMBER,
                    "it differs from " + Fault.name(level.header, level.controlElement) + " at segment " + position
                            + "." + REMEDY));
        }
    }

    static String withoutLeadingZeros(String number) {
        int start = 0;
        while (start < number.length() - 1 && number.charAt(start) == '0') {
            start++;
        }
        return number.substring(start);
    }

    private static boolean isSameNumber(String one, String other) {
        return withoutLeadingZeros(one).equalsIgnoreCase(withoutLeadingZeros(other));
    }
}
