package xix.sample.x12;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import xix.model.claim.Capitation;
import xix.model.member.MemberIdentity;
import xix.sample.exchange.Partners;
import xix.sample.exchange.Posting;
import xix.sample.exchange.Spool;

/** The 820s: one payment for each plan and cycle. */
final class PremiumPayments {
    private final Spool spool;
    private final Map<Payment, BigDecimal> totals = new HashMap<>();
    private int entities;

    private record Payment(LocalDate cycle, String plan) {}

    PremiumPayments(Spool spool) {
        this.spool = spool;
    }

    void add(Capitation payment, MemberIdentity member) {
        YearMonth month = payment.coverageMonth();
        Segments segments = new Segments()
                .member("IL", member, "N")
                .add("RMR", "AZ", payment.paymentId(), "", payment.amount())
                .add("DTM", "582", "", "", "", "RD8", Segments.range(month.atDay(1), month.atEndOfMonth()));
        spool.add(new Posting(payment.paidDate(), payment.mcoId(), member.memberId(), 0, segments.text()));
        totals.merge(new Payment(payment.paidDate(), payment.mcoId()), payment.amount(), BigDecimal::add);
    }

    void write(Path folder) throws IOException {
        try (Interchanges output = new Interchanges(folder, Guide.PREMIUM)) {
            spool.drain(premiums -> writeMember(premiums, output));
        }
    }

    private void writeMember(List<Posting> premiums, Interchanges output) throws IOException {
        for (Posting premium : premiums) {
            if (!output.isOpenFor(premium)) {
                beginPayment(premium, output);
            }
            output.write(new Segments()
                    .add("ENT", ++entities, "2J", "EI", premium.party())
                    .text());
            output.write(premium.text());
        }
    }

    private void beginPayment(Posting first, Interchanges output) throws IOException {
        String plan = first.partner();
        String payer = "1" + Partners.STATE_TAX_ID;
        entities = 0;
        output.beginSet(first);
        output.write(new Segments()
                .add(
                        "BPR",
                        "I",
                        totals.get(new Payment(first.day(), plan)),
                        "C",
                        "CHK",
                        "",
                        "",
                        "",
                        "",
                        "",
                        payer,
                        "",
                        "",
                        "",
                        "",
                        "",
                        first.day())
                .add("TRN", 3, output.reference(), payer)
                .add("REF", "14", plan)
                .add("N1", "PE", Partners.name(plan), "FI", Partners.taxId(plan))
                .add("N1", "PR", Partners.STATE_NAME, "FI", Partners.STATE_TAX_ID)
                .text());
    }
}
