package xix.model.pharmacy;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import xix.model.intake.Source;
import xix.model.table.Means;
import xix.model.table.Personal;

/** What became of a response, or of a request that has none. */
public record PharmacyTransaction(
        Transmission transmission,
        @Means("The prescription's number") @Personal String prescriptionNumber,
        @Means("What came of it, or what it waits for") Result outcome,

        @Means("The claim version that it gave, if any") @Nullable
        String claimId,

        @Means("What the pharmacy charged") @Nullable BigDecimal billedAmount,

        @Means("The amount on the response, whether or not it counts") @Nullable
        BigDecimal responseAmount,

        Source source) {
    public enum Result {
        PAID,
        REVERSED,
        REJECTED,
        CAPTURED,
        DUPLICATE,
        AWAITING_RESPONSE,
        AWAITING_REQUEST,
        AWAITING_FILL
    }

    /** What a load should say of it, if anything. */
    Optional<String> warning() {
        return Optional.ofNullable(
                switch (outcome) {
                    case AWAITING_RESPONSE -> "request: it has no response yet, and waits in pharmacy_transaction";
                    case AWAITING_REQUEST ->
                        "response: it has no request yet. It waits in pharmacy_transaction, and pays nothing until then";
                    case AWAITING_FILL ->
                        "response: it reverses, rebills or repeats a payment that has not arrived, and waits in pharmacy_transaction";
                    default -> null;
                });
    }
}
