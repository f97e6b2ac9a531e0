package xix.model.surs;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Personal;

/** A match from PARIS, the interstate comparison of benefit rolls. */
public record OtherStateSpan(
        @Means("The member") @Personal String memberId,

        @Means("The other state's postal code") @Coded(CodeSystem.UPPER_CASE)
        String otherState,

        @Means("The first day covered there") LocalDate coveredFrom,
        @Means("The last; blank while it lasts") @Nullable LocalDate coveredTo)
        implements Serializable {
    public OtherStateSpan {
        InvalidRecord.requireOrder("covered_to", coveredFrom, coveredTo);
    }
}
