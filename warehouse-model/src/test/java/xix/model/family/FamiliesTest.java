package xix.model.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static xix.model.family.Line.paid;
import static xix.model.family.Line.post;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import xix.model.Money;
import xix.model.claim.Claim;
import xix.model.claim.Status;
import xix.model.ledger.HeldReason;
import xix.model.ledger.LedgerEntry;

class FamiliesTest {
    @Test
    void aReplacementReversesInFullAndEntersInFullOnItsOwnDate() {
        Postings postings = post(
                paid("A", "2025-01-17", "100"), paid("B", "2025-02-07", "130").replacing("A"));

        assertThat(ledger(postings))
                .containsExactly("2025-01-17 A 100.00", "2025-02-07 A -100.00", "2025-02-07 B 130.00");
        assertThat(claims(postings)).containsExactly("A in A", "B in A final");
    }

    @Test
    void aVoidOnlyReversesWhateverAmountItCarries() {
        Postings postings = post(
                paid("A", "2025-01-17", "60"), paid("V", "2025-03-07", "999").voiding("A"));

        assertThat(ledger(postings)).containsExactly("2025-01-17 A 60.00", "2025-03-07 A -60.00");
        assertThat(claims(postings)).containsExactly("A in A", "V in A");
        assertThat(postings.claims().get(1).paidAmount()).isZero();
    }

    @Test
    void onlyThePaidLinesOfAClaimPay() {
        Postings postings =
                post(paid("A", "2025-01-17", "70").number(2).status(Status.DENIED), paid("A", "2025-01-17", "30"));

        assertThat(ledger(postings)).containsExactly("2025-01-17 A 30.00");
        assertThat(postings.claims())
                .extracting(Claim::status, Claim::paidAmount)
                .containsExactly(tuple(Status.PAID, new BigDecimal("30.00")));
    }

    @Test
    void aDeniedReplacementReplacesNothingAndDoesNotUseUpItsPredecessor() {
        Postings postings = post(
                paid("A", "2025-01-17", "100"),
                paid("B", "2025-01-24", "500").replacing("A").status(Status.DENIED),
                paid("C", "2025-02-07", "120").replacing("A"));

        assertThat(claims(postings)).containsExactlyInAnyOrder("A in A", "B in A", "C in A final");
        assertThat(postings.rejected()).isEmpty();
    }

    @Test
    void whatActsOnADeniedReplacementActsOnTheVersionThatStillStands() {
        Postings postings = post(
                paid("A", "2025-01-17", "100"),
                paid("B", "2025-01-24", "500").replacing("A").status(Status.DENIED),
                paid("C", "2025-02-07", "120").replacing("B"));

        assertThat(ledger(postings))
                .containsExactly("2025-01-17 A 100.00", "2025-02-07 A -100.00", "2025-02-07 C 120.00");
    }

    @Test
    void aReplacementOfADeniedOriginalIsTheFirstPayment() {
        Postings postings = post(
                paid("A", "2025-01-17", "100").status(Status.DENIED),
                paid("B", "2025-04-04", "80").replacing("A"));

        assertThat(ledger(postings)).containsExactly("2025-04-04 B 80.00");
        assertThat(claims(postings)).containsExactlyInAnyOrder("A in A", "B in A final");
    }

    @Test
    void theEarlierOfTwoAttemptsWins() {
        Postings postings = post(
                paid("A", "2025-01-17", "100"),
                paid("B", "2025-08-15", "500").replacing("A"),
                paid("C", "2025-05-02", "50").replacing("A"));

        assertThat(claims(postings)).containsExactly("A in A", "C in A final");
        assertThat(postings.rejected()).singleElement().satisfies(rejected -> {
            assertThat(rejected.reason()).contains("claim B acts on A, which was already replaced by C on 2025-05-02");
            assertThat(rejected.amount()).isEqualByComparingTo("500");
        });
    }

    @Test
    void aRefusedClaimOfAn835IsOneRecordWithTheSignThatTheFileGaveIt() {
        Postings postings = post(
                paid("A", "2025-01-17", "100"),
                paid("V", "2025-02-07", "100").voiding("A"),
                paid("W", "2025-03-07", "60").voiding("A").fromX12(),
                paid("W", "2025-03-07", "40").voiding("A").fromX12().number(2));

        assertThat(postings.rejected())
                .extracting(rejected -> rejected.amount().toString())
                .containsExactly("-100.00");
    }

    @Test
    void aReplacementWithoutItsPredecessorIsHeldInTheLedger() {
        Postings postings = post(
                paid("B", "2025-02-07", "70").replacing("A"),
                paid("C", "2025-02-14", "90").replacing("B"));

        assertThat(claims(postings)).containsExactly("B in A", "C in A final");
        assertThat(Money.sum(postings.ledger(), LedgerEntry::amount)).isEqualByComparingTo("90");
        assertThat(postings.ledger())
                .extracting(entry -> entry.placement().heldReason())
                .containsOnly(HeldReason.PREDECESSOR_MISSING);
    }

    @Test
    void versionsThatActOnEachOtherInACircleAreRefused() {
        Postings postings = post(
                paid("A", "2025-01-17", "1").replacing("B"),
                paid("B", "2025-01-24", "2").replacing("A"),
                paid("S", "2025-01-24", "3").replacing("S"));

        assertThat(postings.claims()).isEmpty();
        assertThat(postings.rejected())
                .hasSize(3)
                .allMatch(rejected -> rejected.reason().contains("circle"));
    }

    @Test
    void anEncounterStandsAndNeverEntersTheLedger() {
        Postings postings = post(
                paid("A", "2025-01-17", "65").encounter(),
                paid("B", "2025-02-07", "75").replacing("A").encounter());

        assertThat(claims(postings)).containsExactly("A in A", "B in A final");
        assertThat(postings.ledger()).isEmpty();
        assertThat(postings.federal()).isEmpty();
    }

    @Test
    void aPaymentReplacedByAnEncounterComesBack() {
        Postings postings = post(
                paid("A", "2025-01-17", "65"),
                paid("B", "2025-02-07", "75").replacing("A").encounter());

        assertThat(ledger(postings)).containsExactly("2025-01-17 A 65.00", "2025-02-07 A -65.00");
    }

    @Test
    void aBlankServiceCategoryIsDerived() {
        assertThat(post(paid("A", "2025-01-17", "65").category(null)).ledger())
                .extracting(LedgerEntry::serviceCategory)
                .containsExactly("PHYS");
    }

    private static List<String> ledger(Postings postings) {
        return postings.ledger().stream()
                .map(entry -> entry.entryDate() + " " + entry.claimId() + " " + entry.amount())
                .toList();
    }

    private static List<String> claims(Postings postings) {
        return postings.claims().stream()
                .map(claim -> claim.header().claimId() + " in "
                        + claim.standing().familyId() + (claim.standing().isFinal() ? " final" : ""))
                .toList();
    }
}
