package xix.model.family;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import xix.model.Policy;
import xix.model.category.ServiceCategory;
import xix.model.claim.Action;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Adjudication;
import xix.model.claim.ClaimHeader;
import xix.model.claim.ClaimTypes;
import xix.model.claim.Drug;
import xix.model.claim.ProviderRoles;
import xix.model.claim.Service;
import xix.model.claim.Status;
import xix.model.claim.Stay;
import xix.model.federal.FederalEntry;
import xix.model.federal.MatchRate;
import xix.model.intake.Received;
import xix.model.intake.Source;
import xix.model.member.AidCategory;
import xix.model.member.Funding;
import xix.model.member.Span;

/** Builds a claim line for a test: by default a paid original of member M1, an adult, at a private provider. */
final class Line {
    static final Policy POLICY = Policy.of(
            List.of(
                    new AidCategory("ADULT", null, Funding.MEDICAID),
                    new AidCategory("EXP", null, Funding.EXPANSION_ADULT),
                    new AidCategory("BCC", null, Funding.CANCER_TREATMENT),
                    new AidCategory("MCHIP", null, Funding.MEDICAID_CHIP),
                    new AidCategory("SCHIP", null, Funding.SEPARATE_CHIP),
                    new AidCategory("STATE", null, Funding.STATE_ONLY)),
            List.of(new ServiceCategory("PHYS", null, "5A", "5"), new ServiceCategory("OUT", null, "6A", null)),
            List.of(),
            List.of(
                    rate("2025-01-01", "2025-03-31", "60", "72"),
                    rate("2025-04-01", "2025-06-30", "55", "68.5"),
                    rate("2025-07-01", "2027-12-31", "50", "65")));

    private final String id;
    private final String paidDate;
    private final String amount;
    private int number = 1;
    private Action action = Action.ORIGINAL;
    private String replaces;
    private Status status = Status.PAID;
    private String mco;
    private String category = "PHYS";
    private String aidCategory = "ADULT";
    private boolean isFamilyPlanning;
    private boolean isPublic;
    private boolean isTribal;
    private boolean isJoined;
    private boolean isAmericanIndian;

    private Line(String id, String paidDate, String amount) {
        this.id = id;
        this.paidDate = paidDate;
        this.amount = amount;
    }

    static Line paid(String id, String paidDate, String amount) {
        return new Line(id, paidDate, amount);
    }

    static Postings post(Line... lines) {
        return Families.post(Stream.of(lines).map(Line::known).toList(), POLICY);
    }

    /** The entry's place, rate and amount, without the parts that are blank. */
    static String describe(FederalEntry entry) {
        return Stream.of(
                        entry.placement().destination(),
                        entry.summaryLine(),
                        entry.placement().serviceLine(),
                        entry.priorQuarter(),
                        entry.matchRate(),
                        entry.placement().heldReason(),
                        entry.amount())
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(joining(" "));
    }

    Line number(int value) {
        number = value;
        return this;
    }

    Line replacing(String predecessor) {
        action = Action.REPLACEMENT;
        replaces = predecessor;
        return this;
    }

    Line voiding(String predecessor) {
        action = Action.VOID;
        replaces = predecessor;
        return this;
    }

    Line status(Status value) {
        status = value;
        return this;
    }

    Line fromX12() {
        isJoined = true;
        return this;
    }

    Line encounter() {
        mco = "MCO1";
        return this;
    }

    Line category(String value) {
        category = value;
        return this;
    }

    /** Null leaves the member with no span. */
    Line aid(String value) {
        aidCategory = value;
        return this;
    }

    Line familyPlanning() {
        isFamilyPlanning = true;
        return this;
    }

    Line publicProvider() {
        isPublic = true;
        return this;
    }

    Line tribal(boolean facility, boolean member) {
        isTribal = facility;
        isAmericanIndian = member;
        return this;
    }

    KnownLine known() {
        AdjudicatedLine line = new AdjudicatedLine(
                new ClaimHeader(id, ClaimTypes.PROFESSIONAL, action, replaces, "M1", mco),
                number,
                category,
                new ProviderRoles("P1", null, null),
                new Service(
                        LocalDate.parse("2025-01-02"),
                        null,
                        "99213",
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        isFamilyPlanning,
                        false),
                Stay.NONE,
                Drug.NONE,
                new Adjudication(
                        status, null, LocalDate.parse(paidDate), null, new BigDecimal(amount).setScale(2), null, null));
        List<Span> spans = aidCategory == null
                ? List.of()
                : List.of(new Span("M1", LocalDate.parse("2025-01-01"), null, aidCategory, null, null));
        return new KnownLine(
                new Received<>(line, new Source("claims.csv", 2, "1-1")),
                true,
                isAmericanIndian,
                spans,
                true,
                null,
                isPublic,
                isTribal,
                isJoined);
    }

    private static MatchRate rate(String start, String end, String fmap, String enhanced) {
        return new MatchRate(
                LocalDate.parse(start), LocalDate.parse(end), new BigDecimal(fmap), new BigDecimal(enhanced), null);
    }
}
