package xix.etl.x12;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import xix.etl.x12.envelope.Group;
import xix.etl.x12.envelope.Interchange;
import xix.etl.x12.envelope.TransactionSet;
import xix.etl.x12.segment.Fault;

/**
 * What becomes of an interchange.
 *
 * @param faults its own, with those of its ISA13 and ISA15, but not those that a flag let in
 * @param emptyEnvelopes the faults of its envelopes that hold no transaction set to bear them
 */
record Judgment(Interchange interchange, List<Fault> faults, List<Verdict> verdicts, List<Fault> emptyEnvelopes) {
    /** @param register the interchanges loaded so far, to which this one is added */
    static Judgment of(Interchange interchange, X12Options options, InterchangeRegister register) {
        List<Fault> own = new ArrayList<>(interchange.faults());
        if (interchange.isTest()) {
            own.add(new Fault(
                    interchange.position(),
                    "ISA",
                    15,
                    Fault.Type.TEST,
                    "it is a test interchange, which is checked and not loaded. To load it, add --accept-test."));
        }
        InterchangeRegister.Earlier earlier = register.find(interchange);
        if (earlier == InterchangeRegister.Earlier.OTHER_CONTENT) {
            own.add(
                    new Fault(
                            interchange.position(),
                            "ISA",
                            13,
                            Fault.Type.REUSED_CONTROL_NUMBER,
                            "this sender has used the control number before, for other content. Ask for a new number, or add --accept-reused-control-numbers."));
        }
        List<Verdict> verdicts = new ArrayList<>();
        List<Fault> empty = new ArrayList<>();
        for (Group group : interchange.groups()) {
            for (TransactionSet set : group.sets()) {
                // An envelope that lost its trailer when one set was cut off does not take the whole ones with it.
                Stream<Fault> around = Stream.concat(group.faults().stream(), own.stream())
                        .filter(fault -> fault.type() != Fault.Type.CUT_OFF);
                verdicts.add(verdict(
                        set,
                        Stream.concat(set.faults().stream(), around).toList(),
                        earlier == InterchangeRegister.Earlier.SAME_CONTENT,
                        options));
            }
            if (group.sets().isEmpty()) {
                empty.add(emptiness(group.faults(), interchange, "GS", "a group of this interchange"));
            }
        }
        if (interchange.groups().isEmpty()) {
            empty.add(emptiness(interchange.faults(), interchange, "ISA", "the interchange"));
        }
        if (interchange.hasTrailer() && verdicts.stream().anyMatch(Verdict::loads)) {
            register.add(interchange, verdicts.stream().allMatch(Verdict::loads));
        }
        return new Judgment(
                interchange,
                own.stream().filter(fault -> !isWaived(fault, options)).toList(),
                verdicts,
                empty);
    }

    Stream<Fault> refusals() {
        return Stream.concat(verdicts.stream().map(Verdict::refusal).filter(Objects::nonNull), emptyEnvelopes.stream());
    }

    Stream<Fault> refusalsWithoutRecords() {
        return Stream.concat(
                verdicts.stream()
                        .filter(verdict -> verdict.set().recordTags().isEmpty())
                        .map(Verdict::refusal)
                        .filter(Objects::nonNull),
                emptyEnvelopes.stream());
    }

    static boolean isWaived(Fault fault, X12Options options) {
        return switch (fault.type()) {
            case TEST -> options.acceptsTest();
            case REUSED_CONTROL_NUMBER -> options.acceptsReusedControlNumbers();
            default -> fault.isOfCounts() && options.acceptsWrongCounts();
        };
    }

    private static Verdict verdict(TransactionSet set, List<Fault> faults, boolean isRepeat, X12Options options) {
        Fault refusal = faults.stream()
                .filter(fault -> !isWaived(fault, options))
                .findFirst()
                .orElse(null);
        return new Verdict(
                set,
                refusal,
                refusal == null && isRepeat,
                refusal == null ? faults.stream().map(Judgment::warning).toList() : List.of());
    }

    private static String warning(Fault waived) {
        return Fault.name(waived.tag(), waived.element()) + ": "
                + switch (waived.type()) {
                    case TEST -> "it is a test interchange, which loads only with --accept-test";
                    case REUSED_CONTROL_NUMBER ->
                        "the sender used the control number before, so it loads only with --accept-reused-control-numbers";
                    default -> "the trailer is wrong or missing, so it loads only with --accept-wrong-counts";
                };
    }

    private static Fault emptiness(List<Fault> faults, Interchange interchange, String tag, String what) {
        return faults.stream()
                .filter(fault -> fault.type() == Fault.Type.NO_HEADER)
                .findFirst()
                .orElse(new Fault(
                        interchange.position(),
                        tag,
                        0,
                        Fault.Type.MISSING_SEGMENT,
                        what + " holds no transaction set"
                                + (faults.isEmpty() ? "" : ", and its trailer is wrong or missing")
                                + ". Ask for the file again."));
    }
}
