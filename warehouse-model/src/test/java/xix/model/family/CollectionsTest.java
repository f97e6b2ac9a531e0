package xix.model.family;

import static org.assertj.core.api.Assertions.assertThat;
import static xix.model.family.Line.paid;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.model.Money;
import xix.model.federal.FederalEntry;
import xix.model.finance.FinancialTransaction;
import xix.model.finance.KnownReceivable;
import xix.model.finance.KnownTransaction;
import xix.model.finance.Receivable;
import xix.model.finance.ReceivableActivity;
import xix.model.finance.TransactionKind;
import xix.model.intake.Received;
import xix.model.intake.Source;
import xix.model.ledger.LedgerEntry;

/** The FMAP is 60 in 2025Q1, 55 in 2025Q2 and 50 from then on. */
class CollectionsTest {
    private static final Source SOURCE = new Source("finance.csv", 2, "1-2");
    private static final LocalDate FIRST_PAID = LocalDate.parse("2025-01-17");
    private static final List<LedgerEntry> CLAIM =
            Line.post(paid("A", "2025-01-17", "4000")).ledger();

    @ParameterizedTest
    @CsvSource({"THIRD_PARTY_RECOVERY, 9A", "ESTATE_RECOVERY, 9B", "FRAUD_RECOVERY, 9C", "REFUND, 9D"})
    void aCollectionTakesItsClaimsFirstRateOrElseThisQuarters(TransactionKind kind, String line) {
        assertThat(federal(transaction(kind, "200", "A", null, null), CLAIM))
                .containsExactly("cms-64 " + line + " 5A 2025Q1 60 -200.00");
        assertThat(federal(transaction(kind, "200", null, null, null), List.of()))
                .containsExactly("cms-64 " + line + " 55 -200.00");
    }

    @Test
    void aCollectionDividesAsItsClaimDidToTheCent() {
        List<LedgerEntry> claim = Line.post(
                        paid("A", "2025-01-17", "200"),
                        paid("A", "2025-01-17", "100").number(2).familyPlanning())
                .ledger();

        assertThat(federal(transaction(TransactionKind.REFUND, "100", "A", null, null), claim))
                .containsExactly("cms-64 9D 5A 2025Q1 60 -66.67", "cms-64 9D 5A 2025Q1 90 -33.33");
    }

    @Test
    void aCollectionOnAClaimThatHasNotArrivedIsHeld() {
        assertThat(federal(transaction(TransactionKind.REFUND, "9", "Z", null, null), List.of()))
                .containsExactly("held CLAIM_NOT_PAID -9.00");
    }

    @Test
    void aPayoutNeedsAServiceLine() {
        assertThat(federal(transaction(TransactionKind.PAYOUT, "500", null, "OUT", null), List.of()))
                .containsExactly("cms-64 6 6A 55 500.00");
        assertThat(federal(transaction(TransactionKind.PAYOUT, "500", null, null, null), List.of()))
                .containsExactly("held NO_SERVICE_CATEGORY 500.00");
    }

    @ParameterizedTest
    @CsvSource({
        ", cms-64-10 6 49 50 70.00",
        "4A, cms-64-10 6 4A 75 70.00",
        "2B, cms-64-10 6 2B 90 70.00",
        "77, held NO_ADMINISTRATION_LINE 70.00"
    })
    void administrationTakesItsLinesRate(String line, String expected) {
        assertThat(federal(transaction(TransactionKind.ADMINISTRATION, "70", null, null, line), List.of()))
                .containsExactly(expected);
    }

    @Test
    void anOverpaymentIsRefundedAsCollectedAndTheRestOnceWhenItsYearEnds() {
        Postings postings = receivable(
                Receivable.Kind.OVERPAYMENT,
                "A",
                collected("2026-04-17", "200"),
                collected("2025-05-16", "300"),
                collected("2026-02-10", "50"));

        assertThat(dated(postings))
                .containsExactly(
                        "2025-05-16 cms-64 9D 5A 2025Q1 60 -300.00",
                        "2026-02-10 cms-64 9D 5A 2025Q1 60 -50.00",
                        "2026-04-17 timing -200.00",
                        "2026-02-10 cms-64 10C 5A 2025Q1 60 -650.00",
                        "2026-02-10 timing 650.00");
        assertThat(Money.sum(postings.ledger(), LedgerEntry::amount)).isEqualTo("-550.00");
    }

    @Test
    void onlyBankruptcyOrClosureExcusesTheRefund() {
        assertThat(dated(receivable(
                        Receivable.Kind.OVERPAYMENT, null, writtenOff("400", false), writtenOff("250", true))))
                .containsExactly("2026-02-10 cms-64 10C 2025Q1 60 -750.00", "2026-02-10 timing 750.00");
    }

    @Test
    void adjustmentsAndAdvancesOnlyTrackCash() {
        assertThat(receivable(Receivable.Kind.ADJUSTMENT, "A", collected("2025-02-14", "100")))
                .isEqualTo(Postings.collecting());
        assertThat(receivable(Receivable.Kind.ADVANCE, null, collected("2025-02-14", "100")))
                .isEqualTo(Postings.collecting());
    }

    @Test
    void activityOnAnUnknownReceivableIsHeld() {
        Postings postings =
                new KnownReceivable(null, List.of(collected("2025-05-16", "30")), List.of(), null).post(Line.POLICY);

        assertThat(dated(postings)).containsExactly("2025-05-16 held UNKNOWN_RECEIVABLE -30.00");
        assertThat(postings.warnings()).hasSize(1);
    }

    private static List<String> federal(FinancialTransaction transaction, List<LedgerEntry> claim) {
        Postings postings = new KnownTransaction(new Received<>(transaction, SOURCE), List.of(), claim, FIRST_PAID)
                .post(Line.POLICY);
        assertThat(Money.sum(postings.ledger(), LedgerEntry::amount))
                .isEqualTo(Money.sum(postings.federal(), FederalEntry::amount));
        return postings.federal().stream().map(Line::describe).toList();
    }

    private static List<String> dated(Postings postings) {
        return postings.federal().stream()
                .map(entry -> entry.entryDate() + " " + Line.describe(entry))
                .toList();
    }

    private static FinancialTransaction transaction(
            TransactionKind kind, String amount, String claimId, String category, String line) {
        return new FinancialTransaction(
                "F1",
                kind,
                LocalDate.parse("2025-05-09"),
                new BigDecimal(amount).setScale(2),
                "P1",
                null,
                claimId,
                category,
                null,
                null,
                line,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    @SafeVarargs
    private static Postings receivable(
            Receivable.Kind kind, String claimId, Received<ReceivableActivity>... activities) {
        Receivable receivable = new Receivable(
                "AR1", kind, "P1", LocalDate.parse("2025-02-10"), new BigDecimal("1000.00"), null, null, claimId, null);
        return new KnownReceivable(
                        new Received<>(receivable, SOURCE),
                        List.of(activities),
                        claimId == null ? List.of() : CLAIM,
                        FIRST_PAID)
                .post(Line.POLICY);
    }

    private static Received<ReceivableActivity> collected(String day, String amount) {
        return activity(ReceivableActivity.Kind.PRINCIPAL_COLLECTED, day, amount, false);
    }

    private static Received<ReceivableActivity> writtenOff(String amount, boolean isUncollectible) {
        return activity(ReceivableActivity.Kind.WRITTEN_OFF, "2025-12-01", amount, isUncollectible);
    }

    private static Received<ReceivableActivity> activity(
            ReceivableActivity.Kind kind, String day, String amount, boolean isUncollectible) {
        return new Received<>(
                new ReceivableActivity(
                        day + amount,
                        "AR1",
                        kind,
                        LocalDate.parse(day),
                        new BigDecimal(amount).setScale(2),
                        null,
                        isUncollectible),
                SOURCE);
    }
}
