package xix.model.member;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Personal;

/** A stretch of days for which a member is eligible under one aid category. */
public record Span(
        @Means("The member") @Personal String memberId,
        @Means("The first day covered") LocalDate startDate,

        @Means("The last day covered; blank while the span is open") @Nullable
        LocalDate endDate,

        @Means("The aid category") String aidCategory,
        @Means("The benefit plan") @Nullable String planCode,

        @Means("The managed care plan, if the member is enrolled in one") @Nullable
        String mcoId) {

    /** The aid category of a span from an 834 that names none. Payments under it are held. */
    public static final String NO_AID_CATEGORY = "(none)";

    public Span {
        InvalidRecord.requireOrder(startDate, endDate);
    }

    boolean hasAidCategory() {
        return !aidCategory.equals(NO_AID_CATEGORY);
    }

    public LocalDate lastDay() {
        return endDate == null ? LocalDate.MAX : endDate;
    }

    public boolean covers(LocalDate day) {
        return !day.isBefore(startDate) && !day.isAfter(lastDay());
    }

    boolean touches(YearMonth month) {
        return !startDate.isAfter(month.atEndOfMonth()) && !lastDay().isBefore(month.atDay(1));
    }
}
