package xix.model.claim;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

/** A version's place in its family. */
public record Standing(
        @Means("The claim_id of the family's original") String familyId,

        @Means("The paid version that stands; a voided family has none")
        boolean isFinal,

        @Means("Paid by a managed care plan, so utilization but no expenditure")
        boolean isEncounter,

        @Means("The family's original has not arrived, so its money is held")
        boolean isHeld,

        @Means("The day on which the family was first paid") @Nullable
        LocalDate firstPaidDate) {}
