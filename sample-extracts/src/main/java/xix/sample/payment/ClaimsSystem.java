package xix.sample.payment;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import xix.model.claim.Action;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.ClaimHeader;
import xix.model.claim.Status;
import xix.sample.StateShape;
import xix.sample.care.Bill;
import xix.sample.chance.Dice;

/** Denies, pends, pays, replaces and voids claims. What would happen after the state's last day is left out. */
public final class ClaimsSystem {
    private static final double SUSPENDED = 0.03;
    private static final double RESUBMITTED = 0.5;
    private static final double EXTRA_LINE_DENIED = 0.05;
    private static final double OTHER_INSURANCE = 0.03;
    private static final double REPLACED_AGAIN = 0.15;
    private static final int MOST_REPLACEMENTS = 2;
    private static final int MEDIAN_DAYS_TO_ADJUST = 40;
    private static final int DAYS_TO_PROCESS = 2;
    private static final int FILING_LIMIT_DAYS = 365;

    private final LocalDate lastDay;
    private final Dice dice;
    private final Consumer<List<AdjudicatedLine>> sink;
    private final Map<String, Handling> handlings = Handling.byClaimType();
    private final ControlNumbers numbers = new ControlNumbers();
    private long versions;
    private long lines;

    private record Version(String claimId, LocalDate decided, List<Decision> decisions) {}

    private record Dates(LocalDate received, LocalDate decided) {
        static Dates after(LocalDate received, int days) {
            return new Dates(received, PaymentCycle.onOrAfter(received.plusDays(days)));
        }
    }

    public ClaimsSystem(StateShape shape, Dice dice, Consumer<List<AdjudicatedLine>> sink) {
        this.lastDay = shape.lastDay();
        this.dice = dice;
        this.sink = sink;
    }

    public void adjudicate(Bill bill) {
        Handling handling = requireNonNull(handlings.get(bill.claimType()));
        submit(bill, handling, bill.lastDay().plusDays(delay(handling.filingDays())));
    }

    public long versions() {
        return versions;
    }

    public long lines() {
        return lines;
    }

    private void submit(Bill bill, Handling handling, LocalDate received) {
        boolean isSuspended = handling.filingDays() > 0 && dice.chance(SUSPENDED);
        Dates dates = Dates.after(received, isSuspended ? dice.between(15, 60) : DAYS_TO_PROCESS);
        if (dates.decided().isAfter(lastDay)) {
            if (isSuspended && !received.isAfter(lastDay)) {
                issue(bill, Action.ORIGINAL, null, dates, everyLine(bill, Decision.PENDED));
            }
        } else if (dice.chance(handling.denied())) {
            issue(bill, Action.ORIGINAL, null, dates, everyLine(bill, Decision.DENIED));
            if (dice.chance(RESUBMITTED)) {
                submit(bill, handling, dates.decided().plusDays(delay(handling.filingDays())));
            }
        } else {
            adjust(bill, handling, issue(bill, Action.ORIGINAL, null, dates, payment(bill)));
        }
    }

    private void adjust(Bill bill, Handling handling, Version original) {
        Version standing = original;
        for (int i = 0; i < MOST_REPLACEMENTS && dice.chance(i == 0 ? handling.replaced() : REPLACED_AGAIN); i++) {
            standing = follow(bill, standing, Action.REPLACEMENT, corrected(standing.decisions()));
        }
        if (dice.chance(handling.voided())) {
            follow(
                    bill,
                    standing,
                    Action.VOID,
                    standing.decisions().stream().map(Decision::voided).toList());
        }
    }

    /** Returns the version that stands afterwards. */
    private Version follow(Bill bill, Version standing, Action action, List<Decision> decisions) {
        Dates dates = Dates.after(standing.decided().plusDays(delay(MEDIAN_DAYS_TO_ADJUST)), DAYS_TO_PROCESS);
        return dates.decided().isAfter(lastDay) ? standing : issue(bill, action, standing.claimId(), dates, decisions);
    }

    private List<Decision> payment(Bill bill) {
        double otherShare = dice.chance(OTHER_INSURANCE) ? Math.min(1, dice.within(0.4, 1.1)) : 0;
        List<Decision> decisions = new ArrayList<>();
        for (Bill.Charge charge : bill.charges()) {
            long other = Math.round(charge.allowedCents() * otherShare);
            boolean isDenied = !decisions.isEmpty() && dice.chance(EXTRA_LINE_DENIED);
            decisions.add(isDenied ? Decision.DENIED : new Decision(Status.PAID, charge.allowedCents() - other, other));
        }
        return decisions;
    }

    /** Two increases together stay under the smallest markup, so nothing is paid above its charge. */
    private List<Decision> corrected(List<Decision> decisions) {
        List<Decision> corrected = new ArrayList<>(decisions);
        corrected.set(
                0, decisions.get(0).repriced(dice.chance(0.5) ? dice.within(1.03, 1.17) : dice.within(0.7, 0.97)));
        return corrected;
    }

    private Version issue(Bill bill, Action action, @Nullable String replaces, Dates dates, List<Decision> decisions) {
        String claimId = numbers.next(dates.received(), action, bill.mcoId() != null);
        ClaimHeader header =
                new ClaimHeader(claimId, bill.claimType(), action, replaces, bill.memberId(), bill.mcoId());
        List<AdjudicatedLine> version = new ArrayList<>();
        for (int i = 0; i < decisions.size(); i++) {
            Bill.Charge charge = bill.charges().get(i);
            version.add(new AdjudicatedLine(
                    header,
                    i + 1,
                    bill.serviceCategory(),
                    bill.providers(),
                    charge.service(),
                    Frequency.restate(bill.stay(), action),
                    charge.drug(),
                    decisions.get(i).on(charge, dates.received(), dates.decided())));
        }
        versions++;
        lines += version.size();
        sink.accept(List.copyOf(version));
        return new Version(claimId, dates.decided(), decisions);
    }

    private int delay(int medianDays) {
        return medianDays == 0 ? 0 : (int) Math.min(FILING_LIMIT_DAYS, Math.round(medianDays * dice.skewed(0.9)));
    }

    private static List<Decision> everyLine(Bill bill, Decision decision) {
        return Collections.nCopies(bill.charges().size(), decision);
    }
}
