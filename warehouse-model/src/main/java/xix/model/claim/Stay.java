package xix.model.claim;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.Means;

/** What an institutional claim says of the stay or visit. */
public record Stay(
        @Means("Type of bill") @Coded(CodeSystem.UPPER_CASE) @Nullable
        String billType,

        @Means("Diagnosis-related group") @Nullable String drg,
        @Means("Patient discharge status") @Nullable String patientStatus,
        @Means("The day of admission") @Nullable LocalDate admissionDate) {

    public static final Stay NONE = new Stay(null, null, null, null);
}
