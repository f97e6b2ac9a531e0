package xix.sample.finance;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.finance.Receivable;
import xix.model.finance.ReceivableActivity;
import xix.sample.policy.Prices;

/** A receivable, followed from cycle to cycle. */
final class Account {
    private static final String OFFSET_BY_REPLACEMENT = "8999";
    private static final String OFFSET_BY_PAYMENT = "8441";

    private final String number;
    private final String providerId;
    private final Debt debt;
    private final List<ReceivableActivity> activity = new ArrayList<>();
    private long principal;
    private long interest;
    private LocalDate interestDue;

    Account(String number, String providerId, Debt debt) {
        this.number = number;
        this.providerId = providerId;
        this.debt = debt;
        this.principal = debt.cents();
        this.interestDue = debt.setupDate().plusMonths(1);
    }

    /** Returns the cents withheld. */
    long offsetReplacement() {
        long cents = Math.min(principal, debt.replacementCents());
        principal -= post(ReceivableActivity.Kind.PRINCIPAL_COLLECTED, debt.setupDate(), cents, OFFSET_BY_REPLACEMENT);
        return cents;
    }

    /** Returns the cents withheld from those available. Interest is collected before principal. */
    long pursue(LocalDate cycle, long available) {
        Terms terms = debt.terms();
        applyInterest(cycle);
        if (cycle.isBefore(debt.setupDate().plusDays(terms.waitDays()))) {
            return 0;
        }
        if (terms.installments() == 0) {
            principal -= post(ReceivableActivity.Kind.WRITTEN_OFF, cycle, principal, null);
            return 0;
        }
        long installment = (debt.cents() + terms.installments() - 1) / terms.installments();
        long toInterest = Math.min(interest, available);
        long toPrincipal = Math.min(Math.min(principal, installment), available - toInterest);
        interest -= post(ReceivableActivity.Kind.INTEREST_COLLECTED, cycle, toInterest, OFFSET_BY_PAYMENT);
        principal -= post(ReceivableActivity.Kind.PRINCIPAL_COLLECTED, cycle, toPrincipal, OFFSET_BY_PAYMENT);
        return toInterest + toPrincipal;
    }

    boolean isSettled() {
        return principal == 0 && interest == 0;
    }

    Receivable receivable() {
        Terms terms = debt.terms();
        return new Receivable(
                number,
                terms.kind(),
                providerId,
                debt.setupDate(),
                Prices.dollars(debt.cents()),
                terms.interestRate(),
                terms.reasonCode(),
                debt.previousClaimId(),
                debt.adjustmentClaimId());
    }

    List<ReceivableActivity> activity() {
        return List.copyOf(activity);
    }

    /** Simple interest on the open principal, in the first cycle after each month has run. */
    private void applyInterest(LocalDate cycle) {
        BigDecimal yearlyPercent = debt.terms().interestRate();
        if (yearlyPercent != null && !cycle.isBefore(interestDue)) {
            long cents = Math.round(principal * yearlyPercent.doubleValue() / 100 / 12);
            interest += post(ReceivableActivity.Kind.INTEREST_APPLIED, cycle, cents, null);
            interestDue = interestDue.plusMonths(1);
        }
    }

    private long post(ReceivableActivity.Kind kind, LocalDate day, long cents, @Nullable String disposition) {
        if (cents > 0) {
            activity.add(new ReceivableActivity(
                    number + "-" + (activity.size() + 1),
                    number,
                    kind,
                    day,
                    Prices.dollars(cents),
                    disposition,
                    kind == ReceivableActivity.Kind.WRITTEN_OFF && debt.terms().isUncollectible()));
        }
        return cents;
    }
}
