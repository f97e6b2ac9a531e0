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
import org.jspecify.annotations.Nullable;
import xix.model.ledger.HeldReason;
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
    /** 45 CFR 95.7 allows two years from the end of the quarter, and a report is filed in the quarter after its own. */
    private static final int FILING_LIMIT_QUARTERS = 7;

    private final MatchRates rates;
    private final @Nullable String familyId;
    private final Map<Placement, Deque<Layer>> layers = new HashMap<>();
    private final List<FederalEntry> entries = new ArrayList<>();

    /** Dollars that stand claimed at one quarter's rate, or held for missing the filing limit. */
    private record Layer(Quarter quarter, BigDecimal amount, boolean isLate) {
        Layer of(BigDecimal other) {
            return new Layer(quarter, other, isLate);
        }
    }

    public FederalAccount(MatchRates rates, @Nullable String familyId) {
        this.rates = rates;
        this.familyId = familyId;
    }

    /**
     * Claims the ledger entries that one version or payment made on one day.
     *
     * @param increaseQuarter the quarter to which an increase belongs: that of the day itself or, for an adjustment
     *     paid to a public provider, the one in which the family was first paid
     */
    public void post(String recordId, LocalDate day, List<LedgerEntry> movements, Quarter increaseQuarter) {
        Map<Placement, BigDecimal> net = new LinkedHashMap<>();
        movements.forEach(entry -> net.merge(entry.placement(), entry.amount(), BigDecimal::add));
        net.forEach((placement, change) -> {
            for (Layer part : apply(placement, change, Quarter.of(day), increaseQuarter)) {
                entries.add(entry(recordId, day, placement, part));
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
            Layer added = new Layer(quarter, left, now.since(quarter) > FILING_LIMIT_QUARTERS);
            standing.push(added);
            parts.add(added);
        }
        return parts;
    }

    private FederalEntry entry(String recordId, LocalDate day, Placement placement, Layer part) {
        Quarter now = Quarter.of(day);
        boolean isFederal = placement.destination().isFederal();
        if (!isFederal || part.isLate()) {
            Placement off = isFederal ? Placement.held(placement.funding(), HeldReason.PAST_FILING_LIMIT) : placement;
            return new FederalEntry(day, now, off, null, null, null, part.amount(), familyId, recordId);
        }
        boolean isCurrent = part.quarter().equals(now);
        return new FederalEntry(
                day,
                now,
                placement,
                isCurrent ? "6" : part.amount().signum() > 0 ? "7" : "10B",
                isCurrent ? null : part.quarter(),
                rates.of(placement, part.quarter()).orElse(null),
                part.amount(),
                familyId,
                recordId);
    }
}
