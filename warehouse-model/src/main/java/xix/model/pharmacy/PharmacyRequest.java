package xix.model.pharmacy;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import xix.model.claim.Drug;
import xix.model.table.Means;
import xix.model.table.Personal;

/** One billing, reversal or rebill, as the pharmacy sent it. */
public record PharmacyRequest(
        Transmission transmission,

        @Means("The prescription's number, without leading zeros") @Personal
        String prescriptionNumber,

        @Means("Zero for the first fill, then the number of the refill") @Nullable
        Integer fillNumber,

        @Means("The member; a reversal may leave it out") @Personal @Nullable
        String memberId,

        @Means("The plan that the request names") @Nullable String planId,

        @Means("The prescriber's NPI or other identifier, as given") @Nullable
        String prescriberId,

        Drug drug,
        Compound compound,
        OtherPayers otherPayers,
        @Means("What the pharmacy charged") @Nullable BigDecimal billedAmount,

        @Means("Diagnosis codes, separated by spaces") @Nullable
        String diagnosisCodes,

        @Means("Marked as family planning") boolean isFamilyPlanning,
        @Means("Marked as EPSDT") boolean isEpsdt) {
    /** For two requests of one pharmacy, day and prescription. A reversal need not say which fill it means. */
    boolean actsOn(PharmacyRequest earlier) {
        return fillNumber == null || fillNumber.equals(Objects.requireNonNullElse(earlier.fillNumber, 0));
    }
}
