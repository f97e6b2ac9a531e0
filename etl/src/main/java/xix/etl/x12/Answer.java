package xix.etl.x12;

import static java.util.stream.Collectors.joining;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import xix.etl.file.Digests;
import xix.etl.x12.envelope.Group;
import xix.etl.x12.envelope.Interchange;
import xix.etl.x12.envelope.TransactionSet;
import xix.etl.x12.segment.Fault;
import xix.etl.x12.set.Headers;

/** The text of one interchange's acknowledgments. A test interchange is answered as if it were to load. */
final class Answer {
    private static final int CONTROL_NUMBERS = 999_999_999;

    private final Judgment judgment;
    private final Interchange received;
    private final X12Options options;
    private final LocalDateTime now;
    private final boolean is999;

    Answer(Judgment judgment, X12Options options, LocalDateTime now) {
        this.judgment = judgment;
        this.received = judgment.interchange();
        this.options = options.acceptingTest();
        this.now = now;
        this.is999 = options.profile().acknowledgment().equals("999");
    }

    String ofInterchange() {
        Fault fault = standing(judgment.faults()).orElse(null);
        String status = fault == null ? "A" : isRejected() ? "R" : "E";
        String note = fault == null ? "000" : AnswerCodes.ofInterchange(fault);
        return enveloped(
                List.of(segment("TA1", received.element(13), received.element(9), received.element(10), status, note)),
                0,
                control("TA1"));
    }

    /** Empty where the TA1 rejects the whole interchange, or there is no group. */
    Optional<String> ofGroups() {
        List<Group> groups = received.groups().stream()
                .filter(group -> !group.header().isEmpty())
                .toList();
        if (groups.isEmpty() || isRejected()) {
            return Optional.empty();
        }
        String version = is999 ? "005010X231A1" : "005010X230";
        int control = control("FA");
        Headers first = new Headers(received.header(), groups.get(0).header());
        List<String> segments = new ArrayList<>();
        segments.add(segment(
                "GS",
                "FA",
                first.gs(3),
                first.gs(2),
                time("yyyyMMdd"),
                time("HHmm"),
                String.valueOf(control),
                "X",
                version));
        for (int i = 0; i < groups.size(); i++) {
            String number = String.format(Locale.ROOT, "%04d", i + 1);
            List<String> body = ofGroup(groups.get(i));
            segments.add(segment("ST", options.profile().acknowledgment(), number, version));
            segments.addAll(body);
            segments.add(segment("SE", String.valueOf(body.size() + 2), number));
        }
        segments.add(segment("GE", String.valueOf(groups.size()), String.valueOf(control)));
        return Optional.of(enveloped(segments, 1, control));
    }

    private boolean isRejected() {
        return judgment.faults().stream()
                .anyMatch(fault -> fault.type() != Fault.Type.CUT_OFF && fault.type() != Fault.Type.TEST);
    }

    private List<String> ofGroup(Group group) {
        Headers headers = new Headers(received.header(), group.header());
        List<String> segments = new ArrayList<>(List.of(segment("AK1", headers.gs(1), headers.gs(6), headers.gs(8))));
        List<TransactionSet> sets =
                group.sets().stream().filter(set -> !set.id().isEmpty()).toList();
        Optional<Fault> groupFault = standing(group.faults());
        int accepted = 0;
        if (groupFault.filter(fault -> fault.type() != Fault.Type.CUT_OFF).isEmpty()) {
            for (TransactionSet set : sets) {
                segments.add(segment("AK2", set.id(), set.controlNumber(), set.version()));
                segments.addAll(ofSet(set));
                accepted += standing(set.faults()).isEmpty() ? 1 : 0;
            }
        }
        boolean isClean = group.faults().isEmpty()
                && sets.stream().allMatch(set -> set.faults().isEmpty());
        String status = accepted == 0 ? "R" : accepted < sets.size() ? "P" : isClean ? "A" : "E";
        String count = String.valueOf(sets.size());
        segments.add(segment(
                "AK9",
                status,
                group.declaredSets().matches("\\d{1,6}") ? group.declaredSets() : count,
                count,
                String.valueOf(accepted),
                group.faults().isEmpty()
                        ? ""
                        : AnswerCodes.ofGroup(group.faults().get(0))));
        return segments;
    }

    private List<String> ofSet(TransactionSet set) {
        String prefix = is999 ? "IK" : "AK";
        if (set.faults().isEmpty()) {
            return List.of(segment(prefix + "5", "A"));
        }
        Optional<Fault> refusal = standing(set.faults());
        Fault fault = refusal.orElse(set.faults().get(0));
        List<String> segments = new ArrayList<>();
        AnswerCodes.ofSegment(fault)
                .ifPresent(code -> segments.add(segment(
                        prefix + "3",
                        fault.tag().isEmpty() ? "ZZ" : fault.tag(),
                        String.valueOf(fault.position() - set.first() + 1),
                        "",
                        code)));
        AnswerCodes.ofElement(fault, is999)
                .ifPresent(code -> segments.add(segment(prefix + "4", String.valueOf(fault.element()), "", code)));
        segments.add(segment(prefix + "5", refusal.isPresent() ? "R" : "E", AnswerCodes.ofSet(fault)));
        return segments;
    }

    private Optional<Fault> standing(List<Fault> faults) {
        return faults.stream()
                .filter(fault -> !Judgment.isWaived(fault, options))
                .findFirst();
    }

    private String enveloped(List<String> segments, int groups, int control) {
        String number = String.format(Locale.ROOT, "%09d", control);
        String header = String.join(
                "*",
                "ISA",
                "00",
                fixed("", 10),
                "00",
                fixed("", 10),
                fixed(received.element(7), 2),
                fixed(received.element(8), 15),
                fixed(received.element(5), 2),
                fixed(received.element(6), 15),
                time("yyMMdd"),
                time("HHmm"),
                "^",
                "00501",
                number,
                "0",
                received.isTest() ? "T" : "P",
                ":~\n");
        return header + String.join("", segments) + segment("IEA", String.valueOf(groups), number);
    }

    /** There is no counter that an inspection could share with loads, so the number is drawn from what is answered and when. */
    private int control(String purpose) {
        String digest = Digests.of(purpose + now + received.header() + received.digest());
        return (int) (Long.parseLong(digest.substring(0, 12), 16) % CONTROL_NUMBERS) + 1;
    }

    private String time(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(now);
    }

    private static String segment(String... fields) {
        return Stream.of(fields).map(Answer::plain).collect(joining("*")).replaceFirst("\\*+$", "") + "~\n";
    }

    private static String fixed(String value, int width) {
        return (plain(value) + " ".repeat(width)).substring(0, width);
    }

    /** The sender's values may hold the delimiters of the answer. */
    private static String plain(String value) {
        return value.replaceAll("[*:^~]|[^ -~]", " ");
    }
}
