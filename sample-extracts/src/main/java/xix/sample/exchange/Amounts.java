package xix.sample.exchange;

import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Adjudication;
import xix.sample.policy.Prices;

/** The cents of a line or a claim. */
public record Amounts(long billed, long paid, long thirdParty) {
    public static Amounts of(AdjudicatedLine line) {
        Adjudication decision = line.adjudication();
        return new Amounts(
                Prices.cents(decision.billedAmount()),
                Prices.cents(decision.paidAmount()),
                Prices.cents(decision.thirdPartyPaid()));
    }

    Amounts plus(Amounts other) {
        return new Amounts(billed + other.billed, paid + other.paid, thirdParty + other.thirdParty);
    }

    public long unpaid() {
        return billed - paid - thirdParty;
    }
}
