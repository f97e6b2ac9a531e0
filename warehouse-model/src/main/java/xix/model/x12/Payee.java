package xix.model.x12;

import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

/** Whom an 835 pays. */
public record Payee(
        @Means("The payee's NPI") @Nullable String payeeNpi,
        @Means("The payee's tax identifier") @Nullable String payeeTaxId,

        @Means("The payee's number with the state, where the 835 gives it") @Nullable
        String payeeNumber) {
    Party party() {
        return new Party(Party.PAYEE, payeeNpi, payeeNumber, payeeTaxId, null);
    }
}
