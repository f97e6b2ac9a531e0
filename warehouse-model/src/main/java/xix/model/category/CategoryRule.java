package xix.model.category;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.Means;

/** One row of the ordered table that gives a service category to a line that has none. A blank test always passes. */
public record CategoryRule(
        @Means("Rules are tried from the lowest priority up, and the first that fits wins")
        int priority,

        @Means("The service category that the rule gives") String serviceCategory,
        @Means("The claim type, or capitation") @Nullable String claimType,
        @Means("The billing provider's type") @Nullable String providerType,

        @Means("The first procedure code of a range") @Coded(CodeSystem.PROCEDURE) @Nullable
        String procedureFrom,

        @Means("Its last; blank for one code") @Coded(CodeSystem.PROCEDURE) @Nullable
        String procedureTo,

        @Means("The first revenue code of a range") @Coded(CodeSystem.REVENUE) @Nullable
        String revenueFrom,

        @Means("Its last; blank for one code") @Coded(CodeSystem.REVENUE) @Nullable
        String revenueTo,

        @Means("The place of service") @Coded(CodeSystem.PLACE_OF_SERVICE) @Nullable
        String placeOfService,

        @Means("The first day of service to which the rule applies") @Nullable
        LocalDate startDate,

        @Means("The last such day") @Nullable LocalDate endDate)
        implements Serializable {

    /** What rules test. */
    public record Subject(
            String claimType,
            LocalDate day,
            @Nullable String providerType,
            @Nullable String procedureCode,
            @Nullable String revenueCode,
            @Nullable String placeOfService) {}

    boolean fits(Subject subject) {
        return (claimType == null || claimType.equalsIgnoreCase(subject.claimType()))
                && (providerType == null || providerType.equalsIgnoreCase(subject.providerType()))
                && (placeOfService == null || placeOfService.equals(subject.placeOfService()))
                && within(subject.procedureCode(), procedureFrom, procedureTo)
                && within(subject.revenueCode(), revenueFrom, revenueTo)
                && (startDate == null || !subject.day().isBefore(startDate))
                && (endDate == null || !subject.day().isAfter(endDate));
    }

    private static boolean within(@Nullable String code, @Nullable String from, @Nullable String to) {
        return from == null
                || (code != null && code.compareTo(from) >= 0 && code.compareTo(to == null ? from : to) <= 0);
    }
}
