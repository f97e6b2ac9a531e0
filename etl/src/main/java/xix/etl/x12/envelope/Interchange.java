package xix.etl.x12.envelope;

import static java.util.stream.Collectors.joining;

import java.util.List;
import xix.etl.file.Digests;
import xix.etl.x12.segment.Fault;
import xix.etl.x12.set.Headers;

/**
 * An interchange. X12 that lacks an ISA counts as one with an empty header.
 *
 * @param position that of its ISA
 */
public record Interchange(long position, List<String> header, List<Group> groups, List<Fault> faults) {
    public String element(int element) {
        return new Headers(header, List.of()).isa(element);
    }

    public boolean isTest() {
        return element(15).equalsIgnoreCase("T");
    }

    /** What its sender may use only once. A sender numbers its tests apart. */
    public String identity() {
        return OpenEnvelope.withoutLeadingZeros(element(13)) + " of " + element(6) + (isTest() ? " (test)" : "");
    }

    public boolean hasTrailer() {
        return faults.stream()
                .noneMatch(fault -> fault.type() == Fault.Type.CUT_OFF || fault.type() == Fault.Type.NO_TRAILER);
    }

    /** Of its transaction sets alone, so that a new time stamp or other delimiters do not make it other content. */
    public String digest() {
        return Digests.of(groups.stream()
                .flatMap(group -> group.sets().stream())
                .map(TransactionSet::digest)
                .collect(joining()));
    }
}
