package xix.model.claim;

import java.util.Set;

/** The claim types that the rules know. The column is text, because a claim of any other type still loads. */
public final class ClaimTypes {
    public static final String PROFESSIONAL = "professional";
    public static final String INPATIENT = "inpatient";
    public static final String OUTPATIENT = "outpatient";
    public static final String LONG_TERM_CARE = "long_term_care";
    public static final String DENTAL = "dental";
    public static final String PHARMACY = "pharmacy";

    public static final Set<String> ALL = Set.of(PROFESSIONAL, INPATIENT, OUTPATIENT, LONG_TERM_CARE, DENTAL, PHARMACY);

    private ClaimTypes() {}
}
