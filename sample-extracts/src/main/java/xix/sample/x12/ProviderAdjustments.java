package xix.sample.x12;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import xix.model.finance.FinancialTransaction;
import xix.model.finance.Receivable;
import xix.model.finance.ReceivableActivity;
import xix.model.provider.Provider;
import xix.sample.exchange.Partners;
import xix.sample.exchange.Posting;
import xix.sample.policy.Prices;

/** Puts payouts and receivables on their payee's 835s, as PLB segments that name the transaction or the receivable. */
record ProviderAdjustments(Provider payee) {
    private static final String OVERPAYMENT_RECOVERY = "WO";
    private static final String ACCELERATED_PAYMENT = "AP";
    private static final String INTEREST_CHARGE = "51";
    private static final String LUMP_SUM = "LS";

    Posting of(FinancialTransaction payout) {
        return withhold(payout.date(), LUMP_SUM, payout.transactionId(), -Prices.cents(payout.amount()));
    }

    /**
     * A reversal has already taken the whole of an adjustment's receivable out of the payment. So the part that its own
     * cycle cannot recoup is given back there, and withheld as later cycles recoup it.
     */
    List<Posting> of(Receivable receivable, List<ReceivableActivity> activity) {
        List<Posting> postings = new ArrayList<>();
        Map<LocalDate, Long> principal = new TreeMap<>();
        if (receivable.kind() != Receivable.Kind.OVERPAYMENT) {
            principal.put(receivable.setupDate(), -Prices.cents(receivable.originalAmount()));
        }
        for (ReceivableActivity change : activity) {
            if (change.kind() == ReceivableActivity.Kind.PRINCIPAL_COLLECTED) {
                principal.merge(change.date(), Prices.cents(change.amount()), Long::sum);
            } else if (change.kind() == ReceivableActivity.Kind.INTEREST_COLLECTED) {
                postings.add(
                        withhold(change.date(), INTEREST_CHARGE, receivable.arNumber(), Prices.cents(change.amount())));
            }
        }
        String reason = receivable.kind() == Receivable.Kind.ADVANCE ? ACCELERATED_PAYMENT : OVERPAYMENT_RECOVERY;
        principal.values().removeIf(cents -> cents == 0);
        principal.forEach((cycle, cents) -> postings.add(withhold(cycle, reason, receivable.arNumber(), cents)));
        return postings;
    }

    private Posting withhold(LocalDate cycle, String reason, String reference, long cents) {
        Segments segment = new Segments()
                .add(
                        "PLB",
                        payee.npi(),
                        LocalDate.of(cycle.getYear(), 12, 31),
                        reason + ":" + reference,
                        Prices.dollars(cents));
        return new Posting(cycle, Partners.CLEARINGHOUSE, payee.providerId(), -cents, segment.text());
    }
}
