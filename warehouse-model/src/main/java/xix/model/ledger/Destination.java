package xix.model.ledger;

/** Where a dollar of the ledger is reported. Every dollar has exactly one. */
public enum Destination {
    CMS_64("cms-64"),
    CMS_64_21("cms-64-21"),
    CMS_21("cms-21"),
    CMS_64_10("cms-64-10"),
    STATE_ONLY("state_only"),
    HELD("held"),
    /** An overpayment whose cash and federal refund fall on different days. */
    TIMING("timing");

    private final String text;

    Destination(String text) {
        this.text = text;
    }

    /** The name in tables and reports, which for a federal form is that of its report. */
    @Override
    public String toString() {
        return text;
    }

    public boolean isFederal() {
        return this != STATE_ONLY && this != HELD && this != TIMING;
    }
}
