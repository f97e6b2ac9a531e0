package xix.reports.surs.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.Money;

/**
 * What one rule finds in one claim or payment, or of one provider or member.
 *
 * @param amount the dollars that no earlier rule has counted
 * @param planId the plan that paid, on an encounter
 * @param alsoFoundBy later rules that find the same dollars
 */
record Finding(
        String rule,
        @Nullable String recordId,
        @Nullable String memberId,
        @Nullable String providerId,
        BigDecimal amount,
        Rule.Kind kind,
        @Nullable LocalDate serviceDate,
        @Nullable String planId,
        String detail,
        String alsoFoundBy) {
    static Finding ofPattern(Rule rule, String subjectId, String detail) {
        boolean isMember = rule.finds() == Rule.Finds.MEMBERS;
        return new Finding(
                rule.id(),
                null,
                isMember ? subjectId : null,
                isMember ? null : subjectId,
                Money.ZERO,
                rule.kind(),
                null,
                null,
                detail,
                "");
    }

    Finding alsoBy(Rule other) {
        return new Finding(
                rule,
                recordId,
                memberId,
                providerId,
                amount,
                kind,
                serviceDate,
                planId,
                detail,
                (alsoFoundBy + " " + other.id()).strip());
    }
}
