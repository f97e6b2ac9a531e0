package xix.sample;

/** How a state's members, claims and capitation are written. The other kinds are CSV either way. */
public enum StateFormat {
    EXTRACTS,
    /** X12 5010, with pharmacy claims as NCPDP batches. */
    X12
}
