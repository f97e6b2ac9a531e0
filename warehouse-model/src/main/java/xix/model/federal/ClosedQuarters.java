package xix.model.federal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.finance.RecoverySource;
import xix.model.ledger.Placement;
import xix.model.period.Quarter;

/**
 * What was filed never changes. For one family or payment, this keeps the filed entries, and has the first open quarter
 * carry the difference between them and what is now known of the closed quarters. Late claims, retroactive eligibility
 * and corrected rates all take this one path.
 */
public final class ClosedQuarters {
    private final Quarter firstOpen;
    private final Map<Position, Difference> differences = new LinkedHashMap<>();
    private final Map<Position, BigDecimal> neverClaimed = new HashMap<>();

    /**
     * Where dollars stand on the forms. Lines 6, 7 and 10B are one position, since each changes the same claim.
     *
     * @param line null off the federal forms, where the quarter does not matter either
     */
    private record Position(
            Placement placement,
            @Nullable String line,
            @Nullable Quarter quarter,
            @Nullable BigDecimal rate,
            @Nullable RecoverySource source) {

        static Position of(FederalEntry entry) {
            if (entry.summaryLine() == null) {
                return offTheForms(entry.placement());
            }
            return new Position(
                    entry.placement(),
                    SummaryLines.isExpenditure(entry.summaryLine()) ? SummaryLines.THIS_QUARTER : entry.summaryLine(),
                    entry.rateQuarter(),
                    entry.matchRate() == null ? null : entry.matchRate().stripTrailingZeros(),
                    entry.cause().recoverySource());
        }

        static Position offTheForms(Placement placement) {
            return new Position(placement, null, null, null, null);
        }
    }

    /** @param latest the last entry in that position, whose record and source the difference cites */
    private record Difference(BigDecimal amount, FederalEntry latest) {
        Difference plus(Difference next) {
            return new Difference(amount.add(next.amount), next.latest);
        }
    }

    private ClosedQuarters(Quarter lastClosed) {
        this.firstOpen = lastClosed.plus(1);
    }

    /**
     * @param filed the account's entries in the closed quarters, as they were filed
     * @param known all its entries as the rules give them today, as if no quarter had been closed
     */
    public static List<FederalEntry> entries(List<FederalEntry> filed, List<FederalEntry> known, Quarter lastClosed) {
        ClosedQuarters account = new ClosedQuarters(lastClosed);
        List<FederalEntry> open = new ArrayList<>();
        inOrder(filed)
                .forEach(entry -> account.add(Position.of(entry), entry.amount().negate(), entry));
        for (FederalEntry entry : inOrder(known)) {
            if (entry.quarter().compareTo(lastClosed) <= 0) {
                account.add(Position.of(entry), entry.amount(), entry);
            } else {
                open.add(entry);
            }
        }
        account.holdLateIncreases();
        List<FederalEntry> entries = new ArrayList<>(filed);
        account.differences.forEach((position, difference) -> {
            if (difference.amount().signum() != 0) {
                entries.add(account.carried(position, difference));
            }
        });
        open.forEach(entry -> account.addOpen(entry, entries));
        return entries;
    }

    private void add(Position position, BigDecimal amount, FederalEntry entry) {
        differences.merge(position, new Difference(amount, entry), Difference::plus);
    }

    /** Once such an increase has been filed as held, the two cancel here, and it is not shown again. */
    private void holdLateIncreases() {
        for (Position position : List.copyOf(differences.keySet())) {
            Difference difference = requireNonNull(differences.get(position));
            if (SummaryLines.isExpenditure(position.line())
                    && difference.amount().signum() > 0
                    && FilingLimit.isPast(firstOpen, requireNonNull(position.quarter()))) {
                differences.remove(position);
                neverClaimed.put(position, difference.amount());
                add(
                        Position.offTheForms(FilingLimit.held(position.placement())),
                        difference.amount(),
                        difference.latest());
            }
        }
    }

    private FederalEntry carried(Position position, Difference difference) {
        LocalDate day = firstOpen.firstDay();
        FederalEntry latest = difference.latest();
        if (position.line() == null) {
            return FederalEntry.offTheForms(
                    day, position.placement(), difference.amount(), Rule.CHANGE_TO_FILED_QUARTER, latest.cause());
        }
        return FederalEntry.of(
                day,
                position.placement(),
                SummaryLines.isExpenditure(position.line())
                        ? SummaryLines.ofPriorPeriod(difference.amount())
                        : position.line(),
                latest.rateQuarter(),
                latest.matchRate(),
                difference.amount(),
                Rule.CHANGE_TO_FILED_QUARTER,
                latest.cause());
    }

    /** A decrease must not give back federal dollars that missed the filing limit and were never claimed. */
    private void addOpen(FederalEntry entry, List<FederalEntry> entries) {
        Position position = Position.of(entry);
        BigDecimal unclaimed = neverClaimed
                .getOrDefault(position, Money.ZERO)
                .min(entry.amount().negate())
                .max(Money.ZERO);
        if (unclaimed.signum() > 0) {
            neverClaimed.merge(position, unclaimed, BigDecimal::subtract);
            entries.add(FederalEntry.offTheForms(
                    entry.entryDate(),
                    FilingLimit.held(entry.placement()),
                    unclaimed.negate(),
                    entry.rule(),
                    entry.cause()));
        }
        if (entry.amount().add(unclaimed).signum() != 0) {
            entries.add(entry.withAmount(entry.amount().add(unclaimed)));
        }
    }

    private static List<FederalEntry> inOrder(List<FederalEntry> entries) {
        List<FederalEntry> sorted = new ArrayList<>(entries);
        sorted.sort(Comparator.comparing(FederalEntry::entryDate)
                .thenComparing(entry -> entry.cause().recordId())
                .thenComparing(entry -> entry.cause().source().place()));
        return sorted;
    }
}
