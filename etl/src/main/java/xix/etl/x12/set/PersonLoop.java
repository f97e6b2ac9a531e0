package xix.etl.x12.set;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.etl.x12.segment.Segment;
import xix.model.x12.MemberEvent;

/** Loop 2100A of an 834: who the member is. */
final class PersonLoop {
    private final @Nullable LocalDate deathDate;
    private @Nullable String lastName;
    private @Nullable String firstName;
    private @Nullable LocalDate birthDate;
    private @Nullable String sex;
    private @Nullable String county;
    private @Nullable String races;
    private @Nullable String address;
    private @Nullable String city;
    private @Nullable String zipCode;

    PersonLoop(@Nullable LocalDate deathDate) {
        this.deathDate = deathDate;
    }

    void read(Segment segment) {
        switch (segment.tag()) {
            case "NM1" -> {
                lastName = segment.text(3);
                firstName = segment.text(4);
            }
            case "N3" ->
                address = segment.text(2) == null ? segment.text(1) : segment.required(1) + " " + segment.text(2);
            case "N4" -> {
                city = segment.text(1);
                zipCode = segment.text(3);
                county = segment.is(5, "CY") ? segment.text(6) : null;
            }
            case "DMG" -> {
                birthDate = segment.date(2);
                sex = segment.words(3);
                races = segment.words(5);
            }
            default -> {}
        }
    }

    MemberEvent.Person finish() {
        return new MemberEvent.Person(
                lastName, firstName, birthDate, sex, deathDate, county, races, address, city, zipCode);
    }
}
