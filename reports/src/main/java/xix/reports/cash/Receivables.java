package xix.reports.cash;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.finance.Receivable;
import xix.model.table.Shape;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.document.Words;
import xix.reports.result.Result;

/** Ages the receivables. Days are counted here because the engines spell date arithmetic differently. */
public final class Receivables {
    enum Kind {
        OVERPAYMENT,
        ADVANCE,
        ADJUSTMENT,
        HELD_UNKNOWN_RECEIVABLE,
        HELD_835_ADJUSTMENT
    }

    /** @param balance null where the row is held, since nobody knows what is owed */
    record Account(
            Kind kind,
            @Nullable String arNumber,
            @Nullable String payeeId,
            @Nullable String payeeName,
            @Nullable String reasonCode,
            LocalDate setupDate,
            @Nullable BigDecimal interestRate,
            @Nullable BigDecimal originalAmount,
            BigDecimal interestApplied,
            BigDecimal principalCollected,
            BigDecimal interestCollected,
            BigDecimal writtenOff,
            @Nullable BigDecimal balance,
            BigDecimal unmatchedAmount) {}

    record Aged(
            Account account,
            long ageDays,
            AgeBand ageBand,
            @Nullable LocalDate yearEnds) {}

    private Receivables() {}

    public static Calculated age(Result rows, Request request) {
        PayeeReports.requireKnownPayee(rows, request);
        boolean showsSettled = request.parameter("settled").equals("show");
        List<Aged> aged = rows.as(Shape.of(Account.class)).stream()
                .map(account -> age(account, request.period().lastDay()))
                .filter(row -> showsSettled || row.ageBand() != AgeBand.SETTLED)
                .sorted(Comparator.comparing(Aged::ageBand))
                .toList();
        return new Calculated(Result.of(Shape.of(Aged.class), aged), notes(aged));
    }

    private static Aged age(Account account, LocalDate day) {
        long days = Math.max(0, ChronoUnit.DAYS.between(account.setupDate(), day));
        return new Aged(
                account,
                days,
                AgeBand.of(account.balance(), days),
                account.kind() == Kind.OVERPAYMENT ? Receivable.yearEnd(account.setupDate()) : null);
    }

    private static List<String> notes(List<Aged> aged) {
        long held = aged.stream().filter(row -> row.ageBand() == AgeBand.HELD).count();
        if (held == 0) {
            return List.of();
        }
        return List.of("Held, and in no balance: " + Words.counted(held, "row")
                + ", each dated by its first activity. Load the receivables that they name. An 835's amount is"
                + " positive where it lowered the payment, and is not in the ledger.");
    }
}
