package xix.model.member;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;
import xix.model.table.Personal;

/** A member without name, birth date or address. */
public record Member(
        @Means("The state's identifier for the member") @Personal
        String memberId,

        @Means("Year of birth") int birthYear,
        @Means("F, M or the state's own code") @Nullable String sex,
        @Means("Date of death") @Nullable LocalDate deathDate,
        @Means("County of residence") @Nullable String county,
        @Means("American Indian or Alaska Native") boolean isAmericanIndian) {

    public static Member of(MemberIdentity identity) {
        return new Member(
                identity.memberId(),
                identity.birthDate().getYear(),
                identity.sex(),
                identity.deathDate(),
                identity.county(),
                identity.isAmericanIndian());
    }
}
