package xix.etl.x12;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.model.claim.Capitation;
import xix.model.intake.Received;
import xix.model.intake.Source;
import xix.model.member.Coverage;
import xix.model.member.Funding;
import xix.model.member.MemberIdentity;
import xix.model.member.MemberMonth;
import xix.model.member.Span;
import xix.model.x12.EnrolledMember;
import xix.model.x12.MemberEvent;
import xix.model.x12.PremiumPayment;
import xix.model.x12.Premiums;

/** From the text of 834s and 820s to spans and capitation. */
class EnrollmentTest {
    private static final String ADULT = "HD*021**HMO~DTP*348*D8*20250101~REF*17*ADULT";

    @TempDir
    Path folder;

    private Exchange exchange;

    @BeforeEach
    void start() {
        exchange = new Exchange(folder);
    }

    private void send(String day, boolean isFull, String code, String rest) {
        exchange.send(
                "834",
                "005010X220A1",
                "BGN*00*1*%s*0900****%s~INS*Y*18*%s~REF*0F*M1~%s".formatted(day, isFull ? "4" : "2", code, rest));
    }

    private List<String> spans() {
        return EnrolledMember.of(exchange.stored(MemberEvent.class)).spans().stream()
                .map(Received::row)
                .map(span -> span.startDate() + " " + span.endDate() + " " + span.aidCategory() + " " + span.mcoId())
                .toList();
    }

    @Test
    void eventsApplyInTheOrderOfTheirOwnDates() {
        send("20250520", false, "024", "DTP*357*D8*20250531");
        send("20250220", false, "001", "HD*001**HMO~DTP*348*D8*20250301~REF*17*EXP");
        send("20241220", false, "021", ADULT);
        assertThat(spans()).containsExactly("2025-01-01 2025-02-28 ADULT MCO1", "2025-03-01 2025-05-31 EXP MCO1");
    }

    @Test
    void aTerminationWithNoEndDateEndsOnItsOwnDayAndCanBeUndone() {
        send("20241220", false, "021", ADULT);
        send("20250210", false, "024", "HD*024**HMO");
        assertThat(spans()).containsExactly("2025-01-01 2025-02-10 ADULT MCO1");
        send("20250211", false, "025", "HD*025**HMO");
        assertThat(spans()).containsExactly("2025-01-01 null ADULT MCO1");
    }

    @Test
    void aChangeWithNoDatesOfCoverageSplitsASpanAndReopensNone() {
        send("20241220", false, "021", ADULT + "~DTP*349*D8*20250331");
        send("20250210", false, "001", "REF*17*EXP~DTP*303*D8*20250201");
        send("20250510", false, "001", "HD*001**HMO~DTP*303*D8*20250501~REF*17*CHILD");
        assertThat(spans()).containsExactly("2025-01-01 2025-01-31 ADULT MCO1", "2025-02-01 2025-03-31 EXP MCO1");
    }

    @Test
    void equalPaymentsOfOne820AreToldApart() {
        String payment = "~ENT*1*2J*EI*M1~RMR*AZ*POLICY**100";
        exchange.send(
                "820",
                "005010X218",
                "BPR*I*300*C*NON************20250207~TRN*3*77" + payment + payment.replace("M1", "M2") + payment);
        assertThat(exchange.stored(PremiumPayment.class))
                .extracting(one -> one.row().occurrence())
                .containsExactly(1, 1, 2);
    }

    @Test
    void anEndBeforeTheStartCancels() {
        send("20241220", false, "021", ADULT);
        send("20241222", false, "024", "HD*024**HMO~DTP*348*D8*20250101~DTP*349*D8*20241231");
        assertThat(spans()).isEmpty();
    }

    @Test
    void aFullFileRestatesFromItsEarliestStart() {
        send("20241220", false, "021", ADULT + "~HD*021**DEN~DTP*348*D8*20250401");
        send("20250301", true, "030", "REF*17*EXP~HD*030**HLT~DTP*348*D8*20250201~DTP*349*D8*20250315");
        assertThat(spans()).containsExactly("2025-01-01 2025-01-31 ADULT MCO1", "2025-02-01 2025-03-15 EXP null");
    }

    @Test
    void anotherPersonsOrInsurersDetailsAreNotTheMembers() {
        send(
                "20241220",
                false,
                "021",
                "NM1*74*1*NEW*JANE~DMG*D8*19900101*F**I~NM1*70*1*OLD*JANE~DMG*D8*19800101*F~" + ADULT
                        + "~COB*P~DTP*344*D8*20200101~LS*2700~LX*1~N1*75*RATE~REF*17*CELL~LE*2700");
        MemberIdentity identity = EnrolledMember.of(exchange.stored(MemberEvent.class))
                .identities()
                .get(0)
                .row();
        assertThat(List.of(identity.lastName(), identity.birthDate().getYear(), identity.isAmericanIndian()))
                .isEqualTo(List.of("NEW", 1990, true));
        assertThat(spans()).containsExactly("2025-01-01 null ADULT MCO1");
    }

    @Test
    void aSpanWithNoAidCategoryYieldsToAnExtracts() {
        exchange.load(Exchange.sample("enrollment.834"));
        Span enrolled = EnrolledMember.of(exchange.stored(MemberEvent.class))
                .spans()
                .get(0)
                .row();
        Span extracted = new Span("0010", LocalDate.of(2025, 1, 1), LocalDate.of(2025, 2, 10), "STATE", null, null);
        Coverage coverage = new Coverage(List.of(enrolled, extracted), Map.of("STATE", Funding.STATE_ONLY));
        assertThat(coverage.on(LocalDate.of(2025, 2, 5))).contains(extracted);
        assertThat(coverage.memberMonths(YearMonth.of(2025, 6)))
                .extracting(MemberMonth::aidCategory)
                .containsExactly("STATE", "STATE", Span.NO_AID_CATEGORY);
    }

    @Test
    void aPolicyNumberThatReturnsLosesNoPaymentAndAnExtractsRepeatCountsOnce() {
        exchange.send("820", "005010X218", """
                BPR*I*440*C*NON************20250207~TRN*3*77~REF*14*MCO1~ENT*1*2J*34*999887777~NM1*QE*1*DOE*JANE****N*M1~ADX*-40*52
                RMR*AZ*POLICY**250~DTM*582****RD8*20250101-20250131~RMR*AZ*POLICY**230*250~DTM*582****RD8*20250201-20250228~ADX*-20*52""");
        List<Premiums.Candidate> candidates = new ArrayList<>(exchange.stored(PremiumPayment.class).stream()
                .map(Premiums.Candidate::of)
                .toList());
        assertThat(candidates.remove(0).received().row().amount()).isEqualByComparingTo("-40");
        Capitation january = new Capitation(
                "POLICY",
                "M1",
                "MCO1",
                YearMonth.of(2025, 1),
                LocalDate.of(2025, 2, 7),
                new BigDecimal("250.00"),
                null);
        candidates.add(new Premiums.Candidate(new Received<>(january, new Source("capitation.csv", 2, "0-1")), null));
        assertThat(Premiums.of(candidates).payments())
                .extracting(one -> one.row().paymentId() + " " + one.row().amount())
                .containsExactly("POLICY 250.00", "POLICY~2 230.00");
    }
}
