package xix.model.surs;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;

/** A time during which the state may not pay a provider. */
public record Sanction(
        @Means("The provider") String providerId,
        @Means("terminated, unlicensed or died") Cause sanction,

        @Means("The day of that event; services after it are not payable")
        LocalDate barredFrom,

        @Means("The last day barred; blank while it lasts") @Nullable
        LocalDate barredTo)
        implements Serializable {
    public enum Cause {
        TERMINATED,
        UNLICENSED,
        DIED
    }

    public Sanction {
        InvalidRecord.requireOrder("barred_to", barredFrom, barredTo);
    }
}
