package xix.reports.cash;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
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
        List<Aged> aged = rows.as(Shape.of(Account.class)).stream()
                .sorted(Comparator.comparing(Account::kind))
                .map(account -> age(account, request.period().lastDay()))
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
        Map<AgeBand, List<Aged>> bands =
                aged.stream().collect(Collectors.groupingBy(Aged::ageBand, TreeMap::new, Collectors.toList()));
        List<String> notes = new ArrayList<>();
        String schedule = bands.entrySet().stream()
                .filter(band -> band.getKey() != AgeBand.SETTLED && band.getKey() != AgeBand.HELD)
                .map(band -> band.getKey() + ": "
                        + Words.dollars(
                                Money.sum(band.getValue(), row -> row.account().balance())) + " in "
                        + Words.counted(band.getValue().size(), "receivable"))
                .collect(joining("; "));
        if (!schedule.isEmpty()) {
            notes.add("Open balances by age in days. " + schedule + ".");
        }
        if (bands.containsKey(AgeBand.HELD)) {
            notes.add("Held, and in no balance: "
                    + Words.counted(bands.get(AgeBand.HELD).size(), "row")
                    + ", each dated by its first activity. Load the receivables that they name. An 835's amount is"
                    + " positive where it lowered the payment, and is not in the ledger.");
        }
        return notes;
    }
}
