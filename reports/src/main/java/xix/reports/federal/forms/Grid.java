package xix.reports.federal.forms;

/** A layout of lines and columns, which several forms may share. */
enum Grid {
    SUMMARY,
    CHIP_SUMMARY,
    MEDICAL_ASSISTANCE,
    CHIP,
    ADMINISTRATION,
    THIRD_PARTY,
    OVERPAYMENTS
}
