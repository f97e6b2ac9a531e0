package xix.model.federal;

import xix.model.ledger.HeldReason;
import xix.model.ledger.Placement;
import xix.model.period.Quarter;

/** 45 CFR 95.7 allows two years from the end of a quarter, and a report is filed in the quarter after its own. */
final class FilingLimit {
    private static final int QUARTERS = 7;

    private FilingLimit() {}

    /** Whether it is too late, in the report for one quarter, to claim more for another. */
    static boolean isPast(Quarter reported, Quarter own) {
        return reported.since(own) > QUARTERS;
    }

    static Placement held(Placement placement) {
        return Placement.held(placement.funding(), HeldReason.PAST_FILING_LIMIT);
    }
}
