package xix.model.rebate;

/** The agreement under which a rebate is owed. */
public enum Program {
    NATIONAL,
    SUPPLEMENTAL
}
