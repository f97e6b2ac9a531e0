package xix.model.x12;

import org.jspecify.annotations.Nullable;
import xix.model.claim.ClaimTypes;

/** The claim type of an institutional claim, by the first two digits of its type of bill. */
public final class BillTypes {
    private BillTypes() {}

    public static String claimType(@Nullable String facilityCode) {
        return switch (facilityCode == null ? "" : facilityCode) {
            case "11", "12", "41" -> ClaimTypes.INPATIENT;
            case "18", "21", "22", "28", "65", "66" -> ClaimTypes.LONG_TERM_CARE;
            default -> ClaimTypes.OUTPATIENT;
        };
    }
}
