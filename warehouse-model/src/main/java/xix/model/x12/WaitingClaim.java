package xix.model.x12;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.intake.Received;
import xix.model.intake.Source;
import xix.model.table.Means;
import xix.model.table.Personal;

/** An 837 that no 835 has answered. */
public record WaitingClaim(
        @Means("Its row of submitted_claim") String submissionId,

        @Means("The submitter's claim number, CLM01") @Personal
        String claimNumber,

        @Means("professional, inpatient, outpatient, long_term_care or dental")
        String claimType,

        @Means("The member") @Personal String memberId,
        @Means("The provider who billed") @Nullable String billingProviderId,

        @Means("The managed care plan; filled only on an encounter") @Nullable
        String mcoId,

        @Means("The ICN that it asks to replace or void") @Nullable
        String originalClaimId,

        @Means("The earliest day of service") LocalDate serviceFrom,
        @Means("The latest day of service") LocalDate serviceTo,
        @Means("The day its transaction set was made") LocalDate submittedDate,
        @Means("What the provider charged") BigDecimal billedAmount,
        Source source) {
    static WaitingClaim of(Received<SubmittedClaim> received, ProviderDirectory providers) {
        SubmittedClaim claim = received.row();
        return new WaitingClaim(
                claim.submissionId(),
                claim.claimNumber(),
                claim.claimType(),
                claim.memberId(),
                providers.resolve(claim.billing()),
                claim.mcoId(),
                claim.originalClaimId(),
                claim.serviceFrom(),
                claim.serviceTo(),
                claim.submittedDate(),
                claim.billedAmount(),
                received.source());
    }
}
