package xix.sample.care;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import xix.sample.StateShape;
import xix.sample.chance.Dice;
import xix.sample.member.Enrollment;
import xix.sample.member.Person;
import xix.sample.provider.Practice;

/** Decides on which days a member uses each benefit. */
public final class Care {
    private static final double WEEKEND_VISIT = 0.2;
    private static final double VISIT_DAYS_IN_YEAR = 365 * (5 + 2 * WEEKEND_VISIT) / 7;
    private static final double HIGHEST_DAILY_CHANCE = 0.95;
    private static final double SENT_TWICE = 0.001;
    private static final int SURGE_MONTHS = 4;
    private static final Practice TYPICAL = new Practice(1, 1, 1);

    /** The share of members who see a doctor, and have it paid, just after their eligibility ends. */
    private static final double SEEN_AFTER_LEAVING = 0.05;

    private final StateShape shape;
    private final Billing billing;
    private final Dice dice;
    private final Map<String, Benefit> benefits = Benefit.byName();
    private final Map<String, List<Use>> uses = new HashMap<>();

    public Care(StateShape shape, Billing billing, Dice dice) {
        this.shape = shape;
        this.billing = billing;
        this.dice = dice;
    }

    public void give(Person person, Consumer<Bill> payer) {
        for (Enrollment enrollment : person.enrollments()) {
            for (Use use : uses.computeIfAbsent(enrollment.cohort().use(), column -> Use.of(column, benefits))) {
                give(person, enrollment, use, payer);
            }
        }
        LocalDate left = person.lastEnrollment().span().endDate();
        if (left != null && person.identity().deathDate() == null && dice.chance(SEEN_AFTER_LEAVING)) {
            LocalDate day = left.plusDays(dice.between(1, 20));
            payer.accept(billing.bill(new Occasion(person, null, requireNonNull(benefits.get("office")), day, day)));
        }
    }

    private void give(Person person, Enrollment enrollment, Use use, Consumer<Bill> payer) {
        Benefit benefit = use.benefit();
        LocalDate last = enrollment.lastDay(shape);
        // A pharmacy does not decide how often a member needs a drug.
        Practice practice = benefit.rhythm() == Rhythm.VISIT && !benefit.isPharmacy()
                ? billing.usual(person, benefit).practice()
                : TYPICAL;
        LocalDate surge = shape.lastDay().minusMonths(SURGE_MONTHS);
        LocalDate day = next(person, use, practice, enrollment.span().startDate());
        while (!day.isAfter(last)) {
            boolean isKept = day.isAfter(surge) || dice.chance(1 / practice.surge());
            if (isKept && benefit.suits(person, day) && !isClosed(benefit, practice, day)) {
                Bill bill = billing.bill(new Occasion(person, enrollment.span().mcoId(), benefit, day, last));
                payer.accept(bill);
                if (benefit.rhythm() == Rhythm.VISIT
                        && !benefit.isPharmacy()
                        && dice.chance(SENT_TWICE * practice.repeats())) {
                    payer.accept(bill);
                }
                day = bill.lastDay();
            }
            day = next(person, use, practice, day.plusDays(1));
        }
    }

    private LocalDate next(Person person, Use use, Practice practice, LocalDate earliest) {
        return switch (use.benefit().rhythm()) {
            case MONTH -> earliest;
            case BIRTH -> earliest.equals(person.identity().birthDate()) ? earliest : LocalDate.MAX;
            case VISIT ->
                afterWaiting(
                        earliest,
                        use.claimsInYear() * person.need() * practice.visits() * practice.surge() / VISIT_DAYS_IN_YEAR);
            case ANY_DAY, STAY -> afterWaiting(earliest, use.claimsInYear() * person.need() / 365);
        };
    }

    private LocalDate afterWaiting(LocalDate earliest, double dailyChance) {
        return earliest.plusDays(dice.daysWithout(Math.min(HIGHEST_DAILY_CHANCE, dailyChance)));
    }

    private boolean isClosed(Benefit benefit, Practice practice, LocalDate day) {
        boolean isWeekend = day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
        return benefit.rhythm() == Rhythm.VISIT && isWeekend && !dice.chance(WEEKEND_VISIT * practice.weekends());
    }
}
