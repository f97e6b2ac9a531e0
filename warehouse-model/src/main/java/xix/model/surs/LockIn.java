package xix.model.surs;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Personal;

/** A time during which a member is restricted to chosen providers (42 CFR 431.54(e)). */
public record LockIn(
        @Means("The member") @Personal String memberId,
        @Means("The first day") LocalDate lockedFrom,
        @Means("The last; blank while it lasts") @Nullable LocalDate lockedTo,

        @Means("The pharmacy that the member must use") @Nullable
        String lockedPharmacyId)
        implements Serializable {
    public LockIn {
        InvalidRecord.requireOrder("locked_to", lockedFrom, lockedTo);
    }
}
