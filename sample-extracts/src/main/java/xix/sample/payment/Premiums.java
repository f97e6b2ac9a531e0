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

/** Pays a plan for each month of its members' spans, in that month's first payment cycle. */
public final class Premiums {
    private static final double DOLLARS_AT_AGE_ZERO = 425;
    private static final double DOLLARS_A_DECADE = 165;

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
                payments++;
                sink.accept(new Capitation(
                        "CAP" + payments,
                        span.memberId(),
                        plan,
                        YearMonth.from(day),
                        PaymentCycle.onOrAfter(day),
                        Prices.dollars(cents),
                        "CAP"));
            }
        }
    }

    public long payments() {
        return payments;
    }
}
