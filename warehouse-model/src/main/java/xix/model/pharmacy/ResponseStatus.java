package xix.model.pharmacy;

/** The payer's answer to one transaction (112-AN). */
public enum ResponseStatus {
    /** Paid or, for a reversal, approved. */
    ACCEPTED,
    REJECTED,
    CAPTURED,
    DUPLICATE_OF_ACCEPTED,
    DUPLICATE_OF_CAPTURED
}
