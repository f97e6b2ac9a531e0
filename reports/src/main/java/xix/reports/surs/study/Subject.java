package xix.reports.surs.study;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A provider or member who is active in the period.
 *
 * @param claimType the one that it has most claims of
 * @param counterparts a provider's members, or a member's providers
 * @param months a member's months of eligibility
 */
public record Subject(
        String subjectId,
        @Nullable String name,
        @Nullable String providerType,
        @Nullable String specialty,
        @Nullable String county,
        String claimType,
        @Nullable String aidCategory,
        @Nullable String ageBand,
        @Nullable String sex,
        @Nullable String setting,
        long counterparts,
        long claims,
        BigDecimal paidAmount,
        long months) {
    @Nullable
    String attribute(String attribute) {
        return switch (attribute) {
            case "provider_type" -> providerType;
            case "specialty" -> specialty;
            case "county" -> county;
            case "claim_type" -> claimType;
            case "aid_category" -> aidCategory;
            case "age_band" -> ageBand;
            case "sex" -> sex;
            case "setting" -> setting;
            default -> throw new IllegalArgumentException(attribute);
        };
    }

    Subject withCounterparts(long counted) {
        return new Subject(
                subjectId,
                name,
                providerType,
                specialty,
                county,
                claimType,
                aidCategory,
                ageBand,
                sex,
                setting,
                counted,
                claims,
                paidAmount,
                months);
    }
}
