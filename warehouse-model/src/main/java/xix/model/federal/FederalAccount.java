package xix.model.federal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import xix.model.ledger.EntryKind;
import xix.model.ledger.LedgerEntry;
import xix.model.ledger.Placement;
import xix.model.period.Quarter;

/**
 * What has been claimed for one family or payment, layer by layer, so that an adjustment claims only its net change
 * and a decrease gives back each dollar at the rate at which it was claimed.
 *
 * <p>This is the one place that splits adjustments among lines 6, 7 and 10B. The split has not been verified against
 * State Medicaid Manual section 2500.
 */
public final class FederalAccount {
    private final MatchRates rates;
    private final Map<Placement, Deque<Layer>> layers = new HashMap<>();
    private final List<FederalEntry> entries = new ArrayList<>();

    /** Dollars that stand claimed at one quarter's rate, or held for missing the filing limit. */
    private record Layer(Quarter quarter, BigDecimal amount, boolean isLate) {
        Layer of(BigDecimal other) {
            return new Layer(quarter, other, isLate);
        }
    }

    public FederalAccount(MatchRates rates) {
        this.rates = rates;
    }

    /**
     * Claims the ledger entries that one version or payment made on one day.
     *
     * @param increaseQuarter the quarter to which an increase belongs: that of the day itself or, for an adjustment
     *     paid to a public provider, the one in which the family was first paid
     */
    public void post(Cause cause, LocalDate day, List<LedgerEntry> movements, Quarter increaseQuarter) {
        boolean isAdjustment = movements.stream().anyMatch(entry -> entry.kind() == EntryKind.CLAIM_REVERSAL);
        Map<Placement, BigDecimal> net = new LinkedHashMap<>();
        movements.forEach(entry -> net.merge(entry.placement(), entry.amount(), BigDecimal::add));
        net.forEach((placement, change) -> {
            for (Layer part : apply(placement, change, Quarter.of(day), increaseQuarter)) {
                entries.add(entry(cause, day, placement, part, isAdjustment));
            }
        });
    }

    public List<FederalEntry> entries() {
        return List.copyOf(entries);
    }

    /** Unwinds layers of the opposite sign, latest first. What is left of the change becomes a new layer. */
    private List<Layer> apply(Placement placement, BigDecimal change, Quarter now, Quarter increaseQuarter) {
        Deque<Layer> standing = layers.computeIfAbsent(placement, unused -> new ArrayDeque<>(2));
        List<Layer> parts = new ArrayList<>(1);
        BigDecimal left = change;
        while (!standing.isEmpty() && standing.element().amount().signum() == -left.signum()) {
            Layer latest = standing.pop();
            BigDecimal part = latest.amount().abs().compareTo(left.abs()) <= 0
                    ? latest.amount().negate()
                    : left;
            parts.add(latest.of(part));
            left = left.subtract(part);
            if (latest.amount().add(part).signum() != 0) {
                standing.push(latest.of(latest.amount().add(part)));
            }
        }
        if (left.signum() != 0) {
            Quarter quarter = left.signum() > 0 ? increaseQuarter : now;
            Layer added = new Layer(quarter, left, FilingLimit.isPast(now, quarter));
            standing.push(added);
            parts.add(added);
        }
        return parts;
    }

    private FederalEntry entry(Cause cause, LocalDate day, Placement placement, Layer part, boolean isAdjustment) {
        boolean isCurrent = part.quarter().equals(Quarter.of(day));
        Rule rule;
        if (isCurrent) {
            rule = isAdjustment ? Rule.ADJUSTMENT_THIS_QUARTER : Rule.PAYMENT;
        } else {
            rule = part.amount().signum() > 0 ? Rule.INCREASE_TO_PRIOR_QUARTER : Rule.DECREASE_OF_PRIOR_QUARTER;
        }
        return FederalEntry.of(
                day,
                part.isLate() && placement.destination().isFederal() ? FilingLimit.held(placement) : placement,
                isCurrent ? SummaryLines.THIS_QUARTER : SummaryLines.ofPriorPeriod(part.amount()),
                part.quarter(),
                rates.of(placement, part.quarter()).orElse(null),
                part.amount(),
                rule,
                cause);
    }
}
