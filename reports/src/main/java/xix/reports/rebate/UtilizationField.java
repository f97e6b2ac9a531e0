package xix.reports.rebate;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import xix.model.rebate.InvoiceItem;

/** What a field of the utilization file can hold. */
enum UtilizationField {
    RECORD_ID,
    STATE_CODE,
    LABELER_CODE,
    PRODUCT_CODE,
    PACKAGE_SIZE,
    PERIOD_COVERED,
    PRODUCT_NAME,
    UNIT_REBATE_AMOUNT,
    UNITS_REIMBURSED,
    REBATE_AMOUNT_CLAIMED,
    NUMBER_OF_PRESCRIPTIONS,
    MEDICAID_AMOUNT_REIMBURSED,
    NON_MEDICAID_AMOUNT_REIMBURSED,
    TOTAL_AMOUNT_REIMBURSED,
    CORRECTION_FLAG,
    FILLER;

    /** A text or a decimal. */
    Object in(InvoiceRow row, String stateCode) {
        InvoiceItem item = row.item();
        return switch (this) {
            case RECORD_ID -> item.recordType();
            case STATE_CODE -> stateCode;
            case LABELER_CODE -> item.labelerCode();
            case PRODUCT_CODE -> item.ndc().substring(5, 9);
            case PACKAGE_SIZE -> item.ndc().substring(9);
            case PERIOD_COVERED ->
                item.period().number() + Integer.toString(item.period().year());
            case PRODUCT_NAME -> requireNonNullElse(row.productName(), "");
            case UNIT_REBATE_AMOUNT -> row.unitRebateAmount();
            case UNITS_REIMBURSED -> row.total().units();
            case REBATE_AMOUNT_CLAIMED -> row.total().rebateAmount();
            case NUMBER_OF_PRESCRIPTIONS -> BigDecimal.valueOf(row.total().prescriptions());
            case MEDICAID_AMOUNT_REIMBURSED -> row.total().medicaidPaid();
            case NON_MEDICAID_AMOUNT_REIMBURSED -> row.total().nonMedicaidPaid();
            case TOTAL_AMOUNT_REIMBURSED -> row.totalPaid();
            case CORRECTION_FLAG -> row.isAdjustment() ? "1" : "0";
            case FILLER -> "";
        };
    }
}
