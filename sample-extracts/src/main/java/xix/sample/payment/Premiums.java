package xix.sample.payment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Consumer;
import xix.model.claim.Capitation;
import xix.model.member.Span;
import xix.sample.StateShape;
import xix.sample.member.Enrollment;
import xix.sample.member.Person;
import xix.sample.policy.Prices;

/** Pays a plan for each month of its members' spans, in that month's first payment cycle, with a few mistakes. */
public final class Premiums {
    private static final double DOLLARS_AT_AGE_ZERO = 425;
    private static final double DOLLARS_A_DECADE = 165;

    private static final double MISSED = 0.005;
    private static final double DOUBLED = 0.003;
    private static final double PAID_AFTER_LEAVING = 0.05;

    private final StateShape shape;
    private final Consumer<Capitation> sink;
    private long payments;

    public Premiums(StateShape shape, Consumer<Capitation> sink) {
        this.shape = shape;
        this.sink = sink;
    }

    public void payFor(Person person) {
        for (Enrollment enrollment : person.enrollments()) {
            Span span = enrollment.span();
            String plan = span.mcoId();
            if (plan == null) {
                continue;
            }
            for (LocalDate day = span.startDate(); !day.isAfter(enrollment.lastDay(shape)); day = day.plusMonths(1)) {
                int decades = person.ageOn(day) / 10;
                long cents = Prices.cents(DOLLARS_AT_AGE_ZERO + DOLLARS_A_DECADE * decades, day.getYear());
                double luck = person.habit("premium " + day);
                for (int copy = luck < MISSED ? 0 : luck < MISSED + DOUBLED ? 2 : 1; copy > 0; copy--) {
                    pay(span, plan, day, cents);
                }
                // A plan goes on being paid for some who have just left it.
                LocalDate next = day.plusMonths(1);
                if (next.isAfter(enrollment.lastDay(shape))
                        && next.isBefore(shape.lastDay())
                        && luck > 1 - PAID_AFTER_LEAVING) {
                    pay(span, plan, next, cents);
                }
            }
        }
    }

    private void pay(Span span, String plan, LocalDate month, long cents) {
        payments++;
        sink.accept(new Capitation(
                "CAP" + payments,
                span.memberId(),
                plan,
                YearMonth.from(month),
                PaymentCycle.onOrAfter(month),
                Prices.dollars(cents),
                "CAP"));
    }

    public long payments() {
        return payments;
    }
}
