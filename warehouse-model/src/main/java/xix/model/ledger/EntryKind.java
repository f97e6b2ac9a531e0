package xix.model.ledger;

/** Why money moved. */
public enum EntryKind {
    CLAIM_PAYMENT,
    CLAIM_REVERSAL,
    CAPITATION
}
