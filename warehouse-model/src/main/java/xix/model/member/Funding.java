package xix.model.member;

/** Who shares in the cost of an aid category. */
public enum Funding {
    MEDICAID,
    EXPANSION_ADULT,
    CANCER_TREATMENT,
    MEDICAID_CHIP,
    SEPARATE_CHIP,
    STATE_ONLY
}
