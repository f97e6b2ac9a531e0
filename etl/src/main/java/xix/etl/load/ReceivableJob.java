package xix.etl.load;

import xix.etl.spark.Draft;
import xix.model.Tables;

/** Derives the activity on receivables from all its sources. */
final class ReceivableJob {
    private ReceivableJob() {}

    static void run(Draft draft) {
        if (draft.changed(Tables.RECEIVED_RECEIVABLE_ACTIVITY)) {
            draft.overwrite(Tables.RECEIVABLE_ACTIVITY, draft.records(Tables.RECEIVED_RECEIVABLE_ACTIVITY));
        }
    }
}
