package xix.sample.exchange;

/** Who exchanges files with the state, besides its managed care plans. */
public final class Partners {
    public static final String STATE = "SAMPLEMCD";
    public static final String STATE_NAME = "Sample Medicaid";
    public static final String STATE_TAX_ID = "999000009";

    /** Sends every provider's claims, and takes their remittances. */
    public static final String CLEARINGHOUSE = "CLEARINGHOUSE";

    /** Is told of the members who are in no plan. */
    public static final String FISCAL_AGENT = "FISCALAGENT";

    /** The one commercial insurer that pays before Medicaid. */
    public static final String INSURER = "INSURER1";

    private Partners() {}

    public static String name(String partner) {
        return "Sample " + partner;
    }

    /** Invented, under a prefix that is not issued to employers. */
    public static String taxId(String party) {
        return "09" + (1_000_000 + Math.floorMod(party.hashCode(), 9_000_000));
    }
}
