package xix.sample.finance;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.claim.Action;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Capitation;
import xix.model.claim.ClaimHeader;
import xix.model.claim.Status;
import xix.model.period.Quarter;
import xix.sample.StateShape;
import xix.sample.chance.Dice;
import xix.sample.payment.PaymentCycle;
import xix.sample.policy.Prices;

/** Watches what is paid, and keeps what the state's finance office needs to know of it afterwards. */
public final class Books {
    private static final double SAMPLED = 0.02;
    private static final long FEWEST_CENTS_WORTH_PURSUING = 5_000;

    private final Dice dice;
    private final List<LocalDate> cycles;
    private final NavigableMap<String, Payee> payees = new TreeMap<>();
    private final Map<Quarter, Long> spending = new HashMap<>();
    private final Map<Quarter, List<PaidClaim>> samples = new HashMap<>();

    /** The version that stands in the family being adjudicated, whose versions come one after another. */
    private @Nullable PaidClaim standing;

    public Books(StateShape shape, Dice dice) {
        this.dice = dice;
        this.cycles = PaymentCycle.between(shape.firstDay(), shape.lastDay());
    }

    public void capitation(Capitation payment) {
        spending.merge(Quarter.of(payment.paidDate()), Prices.cents(payment.amount()), Long::sum);
    }

    public void claim(List<AdjudicatedLine> lines) {
        AdjudicatedLine first = lines.get(0);
        ClaimHeader header = first.header();
        if (header.isEncounter()
                || lines.stream().noneMatch(line -> line.adjudication().status() == Status.PAID)) {
            return;
        }
        PaidClaim claim = new PaidClaim(
                header.claimId(),
                header.memberId(),
                requireNonNull(first.providers().billingProviderId()),
                requireNonNull(first.adjudication().paidDate()),
                Prices.cents(Money.sum(
                        lines, line -> line.pays() ? line.adjudication().paidAmount() : null)));
        payee(claim.providerId()).earn(claim.paidDate(), claim.cents());
        spending.merge(Quarter.of(claim.paidDate()), claim.cents(), Long::sum);
        if (header.action() != Action.ORIGINAL) {
            reverse(requireNonNull(standing), claim);
        } else if (standing != null) {
            sample(standing);
        }
        standing = claim;
    }

    long spentIn(Quarter quarter) {
        return spending.getOrDefault(quarter, 0L);
    }

    /** A claim of that quarter which was never replaced or voided afterwards. None is drawn twice. */
    Optional<PaidClaim> draw(Quarter quarter) {
        List<PaidClaim> sample = samples.getOrDefault(quarter, List.of());
        return sample.isEmpty() ? Optional.empty() : Optional.of(sample.remove(dice.between(0, sample.size() - 1)));
    }

    Payee payee(String providerId) {
        return payees.computeIfAbsent(providerId, id -> new Payee(id, cycles));
    }

    Collection<Payee> payees() {
        return payees.values();
    }

    private void reverse(PaidClaim previous, PaidClaim adjustment) {
        spending.merge(Quarter.of(adjustment.paidDate()), -previous.cents(), Long::sum);
        if (previous.cents() > 0) {
            payee(previous.providerId())
                    .owe(new Debt(
                            Terms.ADJUSTMENT,
                            adjustment.paidDate(),
                            previous.cents(),
                            previous.claimId(),
                            adjustment.claimId(),
                            adjustment.cents()));
        }
    }

    private void sample(PaidClaim claim) {
        if (claim.cents() >= FEWEST_CENTS_WORTH_PURSUING && dice.chance(SAMPLED)) {
            samples.computeIfAbsent(Quarter.of(claim.paidDate()), quarter -> new ArrayList<>())
                    .add(claim);
        }
    }
}
