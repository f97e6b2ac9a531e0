package xix.model.rebate;

/** The claims to which a setting or an agreement applies. */
public enum Scope {
    ALL,
    FEE_FOR_SERVICE,
    MANAGED_CARE;

    public boolean covers(RecordType type) {
        return this == ALL || (this == MANAGED_CARE) == (type == RecordType.MCOU);
    }
}
