package xix.sample.payment;

import java.time.LocalDate;
import xix.model.claim.Adjudication;
import xix.model.claim.Status;
import xix.sample.care.Bill;
import xix.sample.policy.Prices;

/** What the payer decides about one line. */
record Decision(Status status, long paidCents, long thirdPartyCents) {
    static final Decision DENIED = new Decision(Status.DENIED, 0, 0);
    static final Decision PENDED = new Decision(Status.PENDED, 0, 0);

    /** A void repeats what other insurers paid: a pharmacy's reversal has no way to say otherwise. */
    Decision voided() {
        return new Decision(Status.PAID, 0, thirdPartyCents);
    }

    Decision repriced(double factor) {
        return new Decision(status, Math.round(paidCents * factor), thirdPartyCents);
    }

    Adjudication on(Bill.Charge charge, LocalDate received, LocalDate decided) {
        return new Adjudication(
                status,
                received,
                status == Status.PENDED ? null : decided,
                Prices.dollars(charge.billedCents()),
                Prices.dollars(paidCents),
                thirdPartyCents == 0 ? null : Prices.dollars(thirdPartyCents),
                null);
    }
}
