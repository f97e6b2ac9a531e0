package xix.sample.x12;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import xix.model.provider.Provider;
import xix.sample.exchange.ExchangedClaim;
import xix.sample.exchange.Partners;
import xix.sample.exchange.Posting;
import xix.sample.exchange.Spool;
import xix.sample.policy.Prices;

/** The 835s: one payment for each payee and cycle. A plan's answers its encounters, and pays nothing. */
final class Remittances {
    private final Spool spool;
    private final Function<String, Provider> providers;

    Remittances(Spool spool, Function<String, Provider> providers) {
        this.spool = spool;
        this.providers = providers;
    }

    void add(ExchangedClaim claim, LocalDate cycle) {
        RemittedClaim remitted = new RemittedClaim(claim);
        String payee = claim.header().isEncounter()
                ? claim.submitter()
                : claim.biller().providerId();
        spool.add(new Posting(cycle, claim.submitter(), payee, remitted.cents(), remitted.text()));
    }

    /** Adjustments must be added after all claims, since they end a payment. */
    void adjust(Posting adjustment) {
        spool.add(adjustment);
    }

    void write(Path folder) throws IOException {
        try (Interchanges output = new Interchanges(folder, Guide.REMITTANCE)) {
            spool.drain(postings -> writePayment(postings, output));
        }
    }

    private void writePayment(List<Posting> postings, Interchanges output) throws IOException {
        Posting first = postings.get(0);
        output.beginSet(first);
        Segments header =
                header(first, postings.stream().mapToLong(Posting::cents).sum(), output.reference());
        if (first.text().startsWith("CLP")) {
            header.add("LX", 1);
        }
        output.write(header.text());
        for (Posting posting : postings) {
            output.write(posting.text());
        }
    }

    private Segments header(Posting payment, long cents, String trace) {
        Segments segments = new Segments()
                .add(
                        "BPR",
                        cents == 0 ? "H" : "I",
                        Prices.dollars(cents),
                        "C",
                        cents == 0 ? "NON" : "CHK",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        payment.day())
                .add("TRN", 1, trace, "1" + Partners.STATE_TAX_ID)
                .add("N1", "PR", Partners.STATE_NAME)
                .add("N3", "600 Capitol Avenue")
                .add("N4", "Sample City", "ND", "58505")
                .add("PER", "BL", "EDI Desk", "TE", "7015550199");
        String payee = payment.party();
        if (!payment.partner().equals(Partners.CLEARINGHOUSE)) {
            return segments.add("N1", "PE", Partners.name(payee), "FI", Partners.taxId(payee));
        }
        Provider provider = providers.apply(payee);
        return segments.add("N1", "PE", provider.name(), "XX", provider.npi())
                .add("REF", "PQ", payee)
                .add("REF", "TJ", Partners.taxId(payee));
    }
}
