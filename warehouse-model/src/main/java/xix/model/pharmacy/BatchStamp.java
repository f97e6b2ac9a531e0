package xix.model.pharmacy;

import java.time.LocalDate;
import java.util.Comparator;
import xix.model.table.Means;

/** The batch that a pharmacy transaction came in. */
public record BatchStamp(
        @Means("The batch's number") int batchNumber,
        @Means("The day the batch was made") LocalDate batchDate,
        @Means("The time it was made, as HHMM") String batchTime,
        @Means("Who sent the batch") String batchSender) {
    static final Comparator<BatchStamp> IN_TIME = Comparator.comparing(BatchStamp::batchDate)
            .thenComparing(BatchStamp::batchTime)
            .thenComparingInt(BatchStamp::batchNumber);
}
