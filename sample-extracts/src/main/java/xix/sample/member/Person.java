package xix.sample.member;

import java.time.LocalDate;
import java.util.List;
import xix.model.member.MemberIdentity;
import xix.sample.chance.Dice;

/**
 * A member, with what the extracts do not show.
 *
 * @param enrollments in order, and never overlapping
 * @param need how much care they use, where their cohort's mean is 1
 */
public record Person(MemberIdentity identity, List<Enrollment> enrollments, double need, long habits) {
    public int ageOn(LocalDate day) {
        return identity.birthDate().until(day).getYears();
    }

    /** A fraction that is always the same for this person and subject: it picks their usual dentist, or their drug. */
    public double habit(String subject) {
        return new Dice(habits + subject.hashCode()).fraction();
    }

    public Enrollment lastEnrollment() {
        return enrollments.get(enrollments.size() - 1);
    }
}
