package xix.model.surs;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;

/** What makes a member a candidate for lock-in. A blank threshold is no criterion. */
public record LockInCriteria(
        @Means("The first day on which they apply; they last until the next row's")
        LocalDate inForceFrom,

        @Means("The consecutive days over which use is counted")
        int windowDays,

        @Means("How many of the thresholds must be reached") int criteriaNeeded,
        @Means("This many prescribers or more") @Nullable Integer prescribers,
        @Means("This many pharmacies or more") @Nullable Integer pharmacies,

        @Means("This many emergency visits or more") @Nullable
        Integer emergencyVisits,

        @Means("This many opioid fills or more") @Nullable Integer opioidFills,

        @Means("This many morphine milligram equivalents a day or more, on average") @Nullable
        Integer dailyMme)
        implements Serializable {
    private static final int LONGEST_WINDOW = 731;

    public LockInCriteria {
        if (windowDays < 1 || windowDays > LONGEST_WINDOW) {
            throw new InvalidRecord("window_days", windowDays + " is not allowed. Use 1 to " + LONGEST_WINDOW + ".");
        }
        List<Integer> given = Stream.of(prescribers, pharmacies, emergencyVisits, opioidFills, dailyMme)
                .filter(Objects::nonNull)
                .toList();
        if (criteriaNeeded < 1
                || criteriaNeeded > given.size()
                || given.stream().anyMatch(threshold -> threshold < 1)) {
            throw new InvalidRecord(
                    "criteria_needed",
                    "it must be from 1 to the number of thresholds, each of which must be 1 or more. Leave a threshold blank to drop it.");
        }
    }
}
