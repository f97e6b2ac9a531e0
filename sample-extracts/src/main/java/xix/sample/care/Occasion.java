package xix.sample.care;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.sample.member.Person;

/**
 * A member's use of a benefit, not yet billed.
 *
 * @param latestDay the day beyond which it cannot last
 */
record Occasion(Person person, @Nullable String mcoId, Benefit benefit, LocalDate day, LocalDate latestDay) {}
