package xix.etl.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.etl.intake.Tally;
import xix.etl.spark.Records;
import xix.model.intake.LoadWarning;
import xix.model.intake.RejectedRecord;

/**
 * What a job has to say about the records that it handled.
 *
 * @param rejected null if there are none
 */
record Findings(
        List<Tally> tallies,
        List<LoadWarning> warnings,
        @Nullable Records<RejectedRecord> rejected) {}
