package xix.sample.care;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.sample.member.Person;

/**
 * A member's use of a benefit, not yet billed.
 *
 * @param latestDay the day beyond which it cannot last
 * @param isShopping the member goes to any provider and prescriber but their own
 */
record Occasion(
        Person person,
        @Nullable String mcoId,
        Benefit benefit,
        LocalDate day,
        LocalDate latestDay,
        boolean isShopping) {
    Occasion(Person person, @Nullable String mcoId, Benefit benefit, LocalDate day, LocalDate latestDay) {
        this(person, mcoId, benefit, day, latestDay, false);
    }
}
