package xix.sample.finance;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import xix.model.claim.Action;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Capitation;
import xix.model.claim.ClaimHeader;
import xix.model.claim.Status;
import xix.model.mars.Budget;
import xix.model.mars.DenialReason;
import xix.model.period.Period;
import xix.sample.StateShape;
import xix.sample.StateSink;
import xix.sample.chance.Dice;
import xix.sample.policy.Prices;

/** Watches what is paid, and writes a budget for each state fiscal year that is near it. It also notes why claims were denied. */
public final class BudgetOffice {
    private static final List<String> DENIALS = List.of(
            "16 Information is missing",
            "16 Information is missing",
            "16 Information is missing",
            "18 Duplicate",
            "18 Duplicate",
            "22 Another payer is first",
            "29 Filed too late",
            "96 Not covered",
            "197 No authorization");

    private final StateShape shape;
    private final StateSink sink;
    private final Map<String, Long> cents = new TreeMap<>();

    public BudgetOffice(StateShape shape, StateSink sink) {
        this.shape = shape;
        this.sink = sink;
    }

    public void claim(List<AdjudicatedLine> lines) {
        ClaimHeader header = lines.get(0).header();
        if (!header.isEncounter()
                && lines.stream().allMatch(line -> line.adjudication().status() == Status.DENIED)) {
            String[] reason = DENIALS.get(Math.floorMod(header.claimId().hashCode(), DENIALS.size()))
                    .split(" ", 2);
            sink.other("denial_reasons", DenialReason.class, new DenialReason(header.claimId(), reason[0], reason[1]));
        }
        if (!header.isEncounter() && header.action() == Action.ORIGINAL) {
            lines.stream()
                    .filter(AdjudicatedLine::pays)
                    .forEach(line ->
                            add(line.serviceCategory(), line.adjudication().paidAmount()));
        }
    }

    public void capitation(Capitation payment) {
        add(payment.serviceCategory(), payment.amount());
    }

    public void settle(Dice dice) {
        double years = Period.of(shape.firstDay(), shape.lastDay()).months() / 12.0;
        for (LocalDate start = Period.of(shape.firstDay(), shape.firstDay())
                        .yearToDate(Month.JULY)
                        .firstDay();
                !start.isAfter(shape.lastDay());
                start = start.plusYears(1)) {
            for (Map.Entry<String, Long> spent : cents.entrySet()) {
                long hundreds = Math.round(spent.getValue() / years * dice.within(0.98, 1.14) / 10_000);
                sink.other(
                        "budgets",
                        Budget.class,
                        new Budget(
                                start,
                                start.plusYears(1).minusDays(1),
                                spent.getKey(),
                                Prices.dollars(10_000 * hundreds)));
            }
        }
    }

    private void add(@Nullable String category, BigDecimal amount) {
        cents.merge(requireNonNull(category), Prices.cents(amount), Long::sum);
    }
}
