package xix.etl.x12.envelope;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import xix.etl.file.InputFile;
import xix.etl.x12.profile.Profile;
import xix.etl.x12.segment.Fault;
import xix.etl.x12.segment.Segment;
import xix.etl.x12.segment.Segments;
import xix.model.intake.LoadWarning;

/**
 * What the first pass over a file found.
 *
 * @param records its CLM, CLP, INS and RMR segments, whether or not they would load
 * @param hasStrayText there is text outside its interchanges that is not X12
 */
public record Scan(
        List<Interchange> interchanges,
        long records,
        BigDecimal amount,
        List<LoadWarning> warnings,
        boolean hasStrayText) {
    private static final Set<Fault.Type> OF_ENVELOPES = Set.of(
            Fault.Type.NO_HEADER,
            Fault.Type.CUT_OFF,
            Fault.Type.NO_TRAILER,
            Fault.Type.WRONG_COUNT,
            Fault.Type.WRONG_CONTROL_NUMBER);

    /** Reads and checks the whole file, and keeps none of its records. Empty if it is not X12. */
    public static Optional<Scan> of(InputFile file, Profile profile) {
        try (Segments segments = new Segments(file)) {
            if (!segments.isX12()) {
                return Optional.empty();
            }
            Scanner scanner = new Scanner(file, profile);
            for (Segment segment = segments.next(); segment != null; segment = segments.next()) {
                scanner.read(segment);
            }
            return Optional.of(scanner.finish());
        }
    }

    public Stream<TransactionSet> sets() {
        return groups().flatMap(group -> group.sets().stream());
    }

    /** Whether every header has its trailer, with the right count and control number, and no ISA13 comes twice. */
    public boolean isEnvelopeWhole() {
        return interchanges.stream().map(Interchange::identity).distinct().count() == interchanges.size()
                && Stream.of(
                                interchanges.stream().map(Interchange::faults),
                                groups().map(Group::faults),
                                sets().map(TransactionSet::faults))
                        .flatMap(lists -> lists.flatMap(List::stream))
                        .noneMatch(fault -> OF_ENVELOPES.contains(fault.type()));
    }

    private Stream<Group> groups() {
        return interchanges.stream().flatMap(interchange -> interchange.groups().stream());
    }
}
