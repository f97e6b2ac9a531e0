package xix.model.rebate;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;

/** What a labeler's statement says of the payment that comes with it. A statement may come with none. */
public record StatementHeading(
        @Means("The check or transfer number, or the statement's own")
        String paymentId,

        @Means("The day the state received it") LocalDate receivedDate,

        @Means("The day the labeler sent it, on which interest stops; blank is the day received") @Nullable
        LocalDate sentDate) {
    public StatementHeading {
        if (sentDate != null && sentDate.isAfter(receivedDate)) {
            throw new InvalidRecord("sent_date", "it is after received_date. Correct one of the two.");
        }
    }
}
