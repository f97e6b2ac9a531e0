package xix.model.pharmacy;

/** NCPDP's B1, B2 and B3. */
public enum TransactionCode {
    BILLING,
    REVERSAL,
    REBILL
}
