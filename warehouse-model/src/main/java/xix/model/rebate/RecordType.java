package xix.model.rebate;

import xix.model.table.InvalidRecord;

/** Whose use a rebate row counts, in CMS's codes. */
public enum RecordType {
    FFSU,
    MCOU;

    public static RecordType of(boolean isEncounter) {
        return isEncounter ? MCOU : FFSU;
    }

    /** The type with that code in either case, or a refusal that a row of an extract can show. */
    static String checked(String code) {
        if (!code.equals(FFSU.name()) && !code.equals(MCOU.name())) {
            throw new InvalidRecord("record_type", "it is not a record ID of the invoice. Use FFSU or MCOU.");
        }
        return code;
    }
}
