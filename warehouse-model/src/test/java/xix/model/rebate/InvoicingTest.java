package xix.model.rebate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import xix.model.Money;
import xix.model.Policy;
import xix.model.federal.FederalEntry;
import xix.model.federal.MatchRate;
import xix.model.intake.Source;
import xix.model.ledger.HeldReason;
import xix.model.ledger.LedgerEntry;
import xix.model.period.Quarter;

class InvoicingTest {
    private static final String NDC = "12345067890";
    private static final Quarter Q1 = new Quarter(2025, 1);
    private static final Policy POLICY = Policy.of(
            List.of(),
            List.of(),
            List.of(),
            List.of(
                    new MatchRate(Q1.firstDay(), Q1.lastDay(), new BigDecimal("60"), new BigDecimal("72"), null),
                    new MatchRate(
                            Q1.plus(1).firstDay(),
                            Q1.plus(8).lastDay(),
                            new BigDecimal("50"),
                            new BigDecimal("65"),
                            null)));
    private static final RebatePolicy REBATES = new RebatePolicy(List.of(), List.of(), List.of(), List.of());

    @Test
    void theRowIsRoundedOnceAndACompoundIsOnePrescription() {
        RebateEntry entry = post(null, List.of(rate("0.0004"), use("A", "5"), use("A", "5"), use("B", "2.5")))
                .entries()
                .get(0);
        assertThat(entry.utilization().rebateAmount()).isEqualByComparingTo("0.01");
        assertThat(entry.utilization().prescriptions()).isEqualTo(2);
    }

    @Test
    void aLaterChangeAppearsOnceInTheFirstOpenQuarter() {
        RebatePostings issued = post(null, List.of(rate("2"), use("A", "30"), use("B", "10")));
        List<RebateFact> known = List.of(rate("2.5"), use("A", "30"));
        RebatePostings adjusted = post(Q1, with(issued, Q1, known));
        assertThat(describe(adjusted)).containsExactly("2025Q1 NATIONAL 40 80.00", "2025Q2 NATIONAL -10 -5.00");
        assertThat(describe(post(Q1.plus(1), with(adjusted, Q1.plus(1), known))))
                .isEqualTo(describe(adjusted));
    }

    @Test
    void aSupplementalAgreementHasItsOwnRow() {
        assertThat(describe(post(
                        null,
                        List.of(
                                rate("2"),
                                use("A", "30"),
                                RebateFact.of(new SupplementalRate(NDC, Q1, new BigDecimal("0.1"), Scope.ALL))))))
                .containsExactlyInAnyOrder("2025Q1 NATIONAL 30 60.00", "2025Q1 SUPPLEMENTAL 30 3.00");
        assertThat(describe(post(
                        null,
                        List.of(
                                rate("2"),
                                use("A", "30"),
                                RebateFact.of(
                                        new SupplementalRate(NDC, Q1, new BigDecimal("0.1"), Scope.MANAGED_CARE))))))
                .containsExactly("2025Q1 NATIONAL 30 60.00");
    }

    @Test
    void theOffsetIsWhollyFederalAndTheRestTakesTheRateOfTheUnits() {
        RebatePostings postings =
                post(null, List.of(rate("2"), use("A", "30"), payment("P1", Q1.plus(2), new BigDecimal("60.00"))));
        assertThat(postings.federal())
                .extracting(entry -> entry.placement().serviceLine() + " " + entry.matchRate() + " " + entry.amount()
                        + " " + entry.quarter())
                .containsExactlyInAnyOrder("7A5 100 -3.00 2025Q3", "7A1 60 -57.00 2025Q3");
    }

    @Test
    void aPaymentForNoInvoiceIsHeld() {
        RebatePostings postings = post(null, List.of(rate("2"), payment("P1", Q1.plus(2), new BigDecimal("60.00"))));
        assertThat(postings.payments()).singleElement().matches(RebatePayment::isHeld);
        assertThat(postings.federal())
                .singleElement()
                .extracting(entry -> entry.placement().heldReason())
                .isEqualTo(HeldReason.UNKNOWN_REBATE_INVOICE);
    }

    /** Claims come and go and rates are restated between closings. */
    @Test
    void entriesAlwaysSumToWhatIsOwedAndEveryCentReceivedIsPosted() {
        Random random = new Random(144);
        for (int trial = 0; trial < 200; trial++) {
            RebatePostings postings = RebatePostings.collecting();
            List<RebateFact> payments = new ArrayList<>();
            BigDecimal received = BigDecimal.ZERO;
            for (int step = 0; step < 4; step++) {
                BigDecimal unitAmount = BigDecimal.valueOf(random.nextInt(9_000_000), 6);
                List<RebateFact> known = new ArrayList<>(List.of(rate(unitAmount.toPlainString())));
                BigDecimal units = BigDecimal.ZERO;
                for (int claim = random.nextInt(4); claim > 0; claim--) {
                    BigDecimal quantity = BigDecimal.valueOf(1 + random.nextInt(90_000), 3);
                    units = units.add(quantity);
                    known.add(use("C" + claim, quantity.toPlainString()));
                }
                BigDecimal amount = BigDecimal.valueOf(random.nextInt(30_000) - 5_000, 2);
                received = received.add(amount);
                payments.add(payment("P" + step, Q1.plus(step + 1), amount));
                known.addAll(payments);
                Collections.shuffle(known, random);
                List<String> issued = describe(postings);
                Quarter closed = Q1.plus(step - 1);
                postings = post(step == 0 ? null : closed, with(postings, closed, known));

                assertThat(describe(postings)).containsAll(issued);
                assertThat(Money.sum(
                                postings.entries(), entry -> entry.utilization().rebateAmount()))
                        .isEqualByComparingTo(units.multiply(unitAmount).setScale(2, RoundingMode.HALF_UP));
                assertThat(Money.sum(postings.ledger(), LedgerEntry::amount)).isEqualByComparingTo(received.negate());
                assertThat(Money.sum(postings.federal(), FederalEntry::amount)).isEqualByComparingTo(received.negate());
            }
        }
    }

    private static List<RebateFact> with(RebatePostings earlier, Quarter closed, List<RebateFact> known) {
        List<RebateFact> facts = new ArrayList<>(known);
        earlier.entries().stream()
                .filter(entry -> entry.quarter().compareTo(closed) <= 0)
                .forEach(entry -> facts.add(RebateFact.of(entry)));
        earlier.shares().stream()
                .filter(share -> share.quarter().compareTo(closed) <= 0)
                .forEach(share -> facts.add(RebateFact.of(share)));
        return facts;
    }

    private static RebatePostings post(Quarter closed, List<RebateFact> facts) {
        return Invoicing.post(facts, POLICY, REBATES, closed);
    }

    private static List<String> describe(RebatePostings postings) {
        return postings.entries().stream()
                .map(entry -> entry.quarter() + " " + entry.item().program() + " "
                        + entry.utilization().units().stripTrailingZeros().toPlainString() + " "
                        + entry.utilization().rebateAmount())
                .toList();
    }

    private static RebateFact rate(String amount) {
        return RebateFact.of(new RebateRate(NDC, Q1, new BigDecimal(amount), new BigDecimal("0.1"), null));
    }

    private static RebateFact use(String claim, String units) {
        return RebateFact.of(new RebateFact.Use(
                claim, "FFSU", NDC, Q1, new BigDecimal(units), BigDecimal.TEN, Money.ZERO, ClaimedAs.REGULAR));
    }

    private static RebateFact payment(String id, Quarter received, BigDecimal amount) {
        return RebateFact.of(new Statement(
                new StatementHeading(id, received.firstDay(), null),
                new InvoiceItem(Program.NATIONAL, "FFSU", NDC, Q1),
                Statement.Form.CMS_304,
                amount,
                Money.ZERO,
                null,
                null,
                BigDecimal.ZERO,
                new StatementCodes(null, null),
                new Source("cms_304.csv", 2, "1-1")));
    }
}
