package xix.model.ledger;

/** Why a payment cannot be claimed yet. */
public enum HeldReason {
    PREDECESSOR_MISSING,
    NO_ELIGIBILITY,
    UNKNOWN_AID_CATEGORY,
    NO_SERVICE_CATEGORY,
    NO_FORM_LINE,
    NO_ADMINISTRATION_LINE,
    CLAIM_NOT_PAID,
    UNKNOWN_RECEIVABLE,
    UNKNOWN_REBATE_INVOICE,
    PAST_FILING_LIMIT
}
