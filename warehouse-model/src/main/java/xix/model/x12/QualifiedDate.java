package xix.model.x12;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

/** A DTP or DTM segment. */
public record QualifiedDate(
        @Means("X12's code for the date, such as 435 for admission or 472 for service")
        String qualifier,

        @Means("The day, or the first of a range") LocalDate startDate,
        @Means("The last day of a range") @Nullable LocalDate endDate) {
    public static @Nullable QualifiedDate find(List<QualifiedDate> dates, String qualifier) {
        for (QualifiedDate date : dates) {
            if (date.qualifier.equals(qualifier)) {
                return date;
            }
        }
        return null;
    }

    public static @Nullable LocalDate day(List<QualifiedDate> dates, String qualifier) {
        QualifiedDate date = find(dates, qualifier);
        return date == null ? null : date.startDate;
    }

    public LocalDate lastDay() {
        return endDate == null ? startDate : endDate;
    }
}
