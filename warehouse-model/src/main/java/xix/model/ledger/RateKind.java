package xix.model.ledger;

/** The kinds of federal match rate. */
public enum RateKind {
    FMAP,
    EXPANSION,
    ENHANCED,
    FAMILY_PLANNING,
    TRIBAL,
    ADMINISTRATION,
    /** The part of a drug rebate that is wholly federal. */
    REBATE_OFFSET
}
