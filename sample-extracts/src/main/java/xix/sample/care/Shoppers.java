package xix.sample.care;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import xix.model.surs.LockIn;
import xix.sample.StateShape;
import xix.sample.StateSink;
import xix.sample.chance.Dice;
import xix.sample.member.Enrollment;
import xix.sample.member.Person;

/** A few adults go from one prescriber, pharmacy and emergency room to another for opioids. Half are locked in. */
public final class Shoppers {
    private static final int SHOPPERS = 200;
    private static final int FEWEST_SHOPPERS = 16;
    private static final int ADULT = 19;

    private static final int DAYS_BEFORE_LOCK_IN = 150;
    private static final double FILLS_IN_YEAR = 45;
    private static final double EMERGENCIES_IN_YEAR = 10;
    private static final double KEPT_WHEN_LOCKED_IN = 0.3;

    private final StateShape shape;
    private final Billing billing;
    private final Dice dice;
    private final StateSink sink;
    private final Map<String, Benefit> benefits = Benefit.byName();
    private int shoppers;

    public Shoppers(StateShape shape, Billing billing, Dice dice, StateSink sink) {
        this.shape = shape;
        this.billing = billing;
        this.dice = dice;
        this.sink = sink;
    }

    public void give(Person person, Consumer<Bill> payer) {
        Enrollment enrollment = person.lastEnrollment();
        LocalDate start = enrollment.span().startDate();
        if (person.habit("shopper")
                        >= Math.min(0.05, (double) shape.scaled(SHOPPERS, FEWEST_SHOPPERS) / shape.eligibles())
                || person.ageOn(start) < ADULT) {
            return;
        }
        LocalDate last = enrollment.lastDay(shape);
        LocalDate locked = shoppers++ % 2 == 0
                ? start.plusDays(dice.between(DAYS_BEFORE_LOCK_IN, 3 * DAYS_BEFORE_LOCK_IN))
                : LocalDate.MAX;
        Benefit opioid = requireNonNull(benefits.get("opioid"));
        if (locked.isBefore(last)) {
            sink.other(
                    "lock_ins",
                    LockIn.class,
                    new LockIn(
                            person.identity().memberId(),
                            locked,
                            enrollment.span().endDate(),
                            billing.usual(person, opioid).id()));
        }
        for (Use use : List.of(
                new Use(opioid, FILLS_IN_YEAR),
                new Use(requireNonNull(benefits.get("emergency")), EMERGENCIES_IN_YEAR))) {
            for (LocalDate day = after(start, use); !day.isAfter(last); day = after(day, use)) {
                if (day.isBefore(locked) || dice.chance(KEPT_WHEN_LOCKED_IN)) {
                    payer.accept(billing.bill(new Occasion(
                            person, enrollment.span().mcoId(), use.benefit(), day, last, day.isBefore(locked))));
                }
            }
        }
    }

    private LocalDate after(LocalDate day, Use use) {
        return day.plusDays(1L + dice.daysWithout(use.claimsInYear() / 365));
    }
}
