package xix.model.claim;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;
import xix.model.table.Personal;

/** A payment to a managed care plan for one member and month. */
public record Capitation(
        @Means("The payment's identifier") String paymentId,
        @Means("The member") @Personal String memberId,
        @Means("The plan that was paid") String mcoId,
        @Means("The month that it pays for") YearMonth coverageMonth,
        @Means("The day it was paid") LocalDate paidDate,
        @Means("Dollars paid; negative for a recoupment") BigDecimal amount,

        @Means("The state's service category; where the extract has none, the rule table derives it") @Nullable
        String serviceCategory) {}
