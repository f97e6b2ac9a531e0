package xix.model.claim;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import xix.model.table.Choices;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Personal;
import xix.model.table.WhenBlank;

/** What all lines of one claim version have in common. */
public record ClaimHeader(
        @Means("The payer's control number (ICN) of this version")
        String claimId,

        @Means("professional, inpatient, outpatient, long_term_care, dental or pharmacy") @Coded(CodeSystem.CLAIM_TYPE)
        String claimType,

        @Means("What this version does to its family") @WhenBlank("original")
        Action action,

        @Means("The version that a replacement or void acts on") @Nullable
        String replacesClaimId,

        @Means("The member") @Personal String memberId,

        @Means("The managed care plan that paid; filled only on an encounter") @Nullable
        String mcoId) {

    public ClaimHeader {
        if (action != Action.ORIGINAL && replacesClaimId == null) {
            throw new InvalidRecord(
                    "replaces_claim_id",
                    "it is blank on a " + Choices.text(action) + ". Give the claim_id of the version that it acts on.");
        }
    }

    public boolean isEncounter() {
        return mcoId != null;
    }

    /** The version that this one acts on. An original has none, whatever it names. */
    public Optional<String> predecessor() {
        return action == Action.ORIGINAL ? Optional.empty() : Optional.ofNullable(replacesClaimId);
    }
}
