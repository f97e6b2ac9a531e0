package xix.sample.exchange;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Adjudication;

/** The cents of a line or a claim. */
public record Amounts(long billed, long paid, long thirdParty) {
    public static Amounts of(AdjudicatedLine line) {
        Adjudication decision = line.adjudication();
        return new Amounts(
                cents(decision.billedAmount()), cents(decision.paidAmount()), cents(decision.thirdPartyPaid()));
    }

    public static long cents(@Nullable BigDecimal dollars) {
        return dollars == null ? 0 : dollars.movePointRight(2).longValueExact();
    }

    Amounts plus(Amounts other) {
        return new Amounts(billed + other.billed, paid + other.paid, thirdParty + other.thirdParty);
    }

    public long unpaid() {
        return billed - paid - thirdParty;
    }
}
