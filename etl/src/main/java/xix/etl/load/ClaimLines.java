package xix.etl.load;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import xix.etl.spark.Draft;
import xix.model.Tables;

/** The claim lines of every source, as the family rules take them. Each claim_id comes from one source only. */
final class ClaimLines {
    private ClaimLines() {}

    static boolean exist(Draft draft) {
        return draft.has(Tables.RECEIVED_CLAIM_LINE) || draft.has(Tables.REMITTED_CLAIM_LINE);
    }

    static boolean changed(Draft draft) {
        return draft.changed(Tables.RECEIVED_CLAIM_LINE, Tables.REMITTED_CLAIM_LINE);
    }

    static int partitions(Draft draft) {
        return draft.partitions(0, Tables.RECEIVED_CLAIM_LINE, Tables.REMITTED_CLAIM_LINE);
    }

    /** In the shape of {@code received_claim_line}. */
    static Dataset<Row> frame(Draft draft) {
        Dataset<Row> extracted = draft.frame(Tables.RECEIVED_CLAIM_LINE);
        if (!draft.has(Tables.REMITTED_CLAIM_LINE)) {
            return extracted;
        }
        // The 835s leave out what an extract has adjudicated, so this drops only claims that it has as pended.
        Dataset<Row> remitted = draft.frame(Tables.REMITTED_CLAIM_LINE);
        return extracted
                .join(remitted.select("claim_id"), "claim_id", "left_anti")
                .unionByName(remitted);
    }
}
