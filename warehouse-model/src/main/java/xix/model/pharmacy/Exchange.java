package xix.model.pharmacy;

import java.util.Objects;
import xix.model.intake.Received;

/** A request with one response to it. */
record Exchange(Received<PharmacyRequest> asked, Received<PharmacyResponse> answered) {
    PharmacyRequest request() {
        return asked.row();
    }

    PharmacyResponse response() {
        return answered.row();
    }

    TransactionCode code() {
        return request().transmission().transactionCode();
    }

    ResponseStatus status() {
        return response().responseStatus();
    }

    /** The claim number that it would have if no other version had it. */
    String wantedClaimId() {
        return Objects.requireNonNullElse(
                response().claimNumber(), request().transmission().madeUpClaimId());
    }
}
