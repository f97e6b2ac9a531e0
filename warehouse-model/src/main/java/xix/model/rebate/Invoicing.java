package xix.model.rebate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.Policy;
import xix.model.period.Quarter;

/**
 * Invoices one drug for one quarter. What was issued never changes: the first open quarter carries the difference between
 * it and what is now known. The order of the facts does not matter.
 */
public final class Invoicing {
    private final List<RebateFact> facts;
    private final Policy policy;
    private final RebatePolicy rebates;
    private final @Nullable Quarter lastClosed;
    private final @Nullable RebateRate rate;
    private final RebatePostings postings = RebatePostings.collecting();

    private Invoicing(List<RebateFact> facts, Policy policy, RebatePolicy rebates, @Nullable Quarter lastClosed) {
        this.facts = facts;
        this.policy = policy;
        this.rebates = rebates;
        this.lastClosed = lastClosed;
        this.rate = each(facts, RebateFact::rate).findAny().orElse(null);
    }

    /** @param facts all that share one {@linkplain RebateFact#key key}, with the entries and shares of closed quarters only */
    public static RebatePostings post(
            List<RebateFact> facts, Policy policy, RebatePolicy rebates, @Nullable Quarter lastClosed) {
        Invoicing invoicing = new Invoicing(facts, policy, rebates, lastClosed);
        Map<InvoiceItem, List<RebateFact.Use>> uses = invoicing.usesByItem();
        Set<InvoiceItem> items = new LinkedHashSet<>(uses.keySet());
        each(facts, RebateFact::issued).forEach(entry -> items.add(entry.item()));
        each(facts, RebateFact::statement).forEach(statement -> items.add(statement.item()));
        items.forEach(item -> invoicing.post(item, uses.getOrDefault(item, List.of())));
        return invoicing.postings;
    }

    private Map<InvoiceItem, List<RebateFact.Use>> usesByItem() {
        Map<InvoiceItem, List<RebateFact.Use>> uses = each(facts, RebateFact::use)
                .collect(Collectors.groupingBy(
                        use -> new InvoiceItem(Program.NATIONAL, use.recordType(), use.ndc(), use.period()),
                        HashMap::new,
                        Collectors.toList()));
        each(facts, RebateFact::supplemental)
                .forEach(agreed -> Map.copyOf(uses).forEach((item, lines) -> {
                    if (agreed.appliesTo().covers(item.type())) {
                        uses.put(
                                new InvoiceItem(Program.SUPPLEMENTAL, item.recordType(), item.ndc(), item.period()),
                                lines);
                    }
                }));
        return uses;
    }

    private void post(InvoiceItem item, List<RebateFact.Use> uses) {
        List<RebateEntry> entries = each(facts, RebateFact::issued)
                .filter(entry -> entry.item().equals(item))
                .sorted(Comparator.comparing(RebateEntry::quarter))
                .collect(Collectors.toCollection(ArrayList::new));
        List<RebateShare> issuedShares = each(facts, RebateFact::issuedShare)
                .filter(share -> share.item().equals(item))
                .toList();
        boolean isClosed = lastClosed != null && item.period().compareTo(lastClosed) <= 0;
        Quarter open = isClosed ? requireNonNull(lastClosed).plus(1) : item.period();
        List<RebateShare> shares = shares(item, uses, open);
        postings.shares().addAll(issuedShares);
        entry(item, uses, entries, open).ifPresent(entry -> {
            entries.add(entry);
            postings.shares().addAll(shares);
        });
        postings.entries().addAll(entries);
        new Receipts(policy, entries, shares.isEmpty() ? latest(issuedShares) : shares, offset(item), postings)
                .apply(each(facts, RebateFact::statement)
                        .filter(statement -> statement.item().equals(item))
                        .toList());
    }

    /** A change of nothing but dollars paid or claims counted waits for one of units or rate. */
    private Optional<RebateEntry> entry(
            InvoiceItem item, List<RebateFact.Use> uses, List<RebateEntry> issued, Quarter open) {
        BigDecimal issuedRate = issued.isEmpty()
                ? BigDecimal.ZERO
                : issued.get(issued.size() - 1).unitRebateAmount();
        BigDecimal unitAmount = uses.isEmpty() ? issuedRate : unitAmount(item);
        Utilization change = total(uses, unitAmount)
                .minus(issued.stream().map(RebateEntry::utilization).reduce(Utilization.NONE, Utilization::plus));
        boolean isDue = issued.isEmpty()
                ? !uses.isEmpty()
                : change.units().signum() != 0 || unitAmount.compareTo(issuedRate) != 0;
        return isDue
                ? Optional.of(new RebateEntry(
                        open,
                        !open.equals(item.period()),
                        item,
                        item.labelerCode(),
                        rebates.labelerName(item.labelerCode()),
                        rate == null ? null : rate.productName(),
                        unitAmount,
                        change))
                : Optional.empty();
    }

    private static Utilization total(List<RebateFact.Use> uses, BigDecimal unitAmount) {
        BigDecimal units = Money.sum(uses, RebateFact.Use::units);
        return new Utilization(
                units,
                Money.toCents(units.multiply(unitAmount)),
                uses.stream().map(RebateFact.Use::claimId).distinct().count(),
                Money.sum(uses, RebateFact.Use::medicaidPaid),
                Money.sum(uses, RebateFact.Use::nonMedicaidPaid));
    }

    private BigDecimal unitAmount(InvoiceItem item) {
        return item.program() == Program.NATIONAL
                ? requireNonNull(rate).unitRebateAmount()
                : each(facts, RebateFact::supplemental).findAny().orElseThrow().supplementalUnitAmount();
    }

    private @Nullable BigDecimal offset(InvoiceItem item) {
        if (item.program() == Program.SUPPLEMENTAL) {
            return BigDecimal.ZERO;
        }
        return each(facts, RebateFact::offset)
                .findAny()
                .map(RebateOffset::uroa)
                .orElse(rate == null ? null : rate.unitOffsetAmount());
    }

    private static List<RebateShare> shares(InvoiceItem item, List<RebateFact.Use> uses, Quarter quarter) {
        Map<ClaimedAs, BigDecimal> units = new HashMap<>();
        uses.forEach(use -> units.merge(use.claimedAs(), use.units(), BigDecimal::add));
        return units.entrySet().stream()
                .filter(part -> part.getValue().signum() > 0)
                .map(part -> new RebateShare(quarter, item, part.getKey(), part.getValue()))
                .toList();
    }

    /** When every claim of a row has been voided, its money still follows the rates at which they had been claimed. */
    private static List<RebateShare> latest(List<RebateShare> shares) {
        Optional<Quarter> last = shares.stream().map(RebateShare::quarter).max(Comparator.naturalOrder());
        return shares.stream()
                .filter(share -> last.equals(Optional.of(share.quarter())))
                .toList();
    }

    private static <T> Stream<T> each(List<RebateFact> facts, Function<RebateFact, @Nullable T> part) {
        return facts.stream().mapMulti((fact, found) -> {
            T value = part.apply(fact);
            if (value != null) {
                found.accept(value);
            }
        });
    }
}
