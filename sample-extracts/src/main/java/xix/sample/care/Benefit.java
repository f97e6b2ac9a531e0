package xix.sample.care;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import xix.model.claim.ClaimTypes;
import xix.sample.chance.Weighted;
import xix.sample.member.Person;
import xix.sample.parameter.Parameters;

/** A kind of claim: a row of benefits.csv, with its lines from fees.csv. */
record Benefit(
        String name,
        String serviceCategory,
        String claimType,
        String peerGroup,
        Rhythm rhythm,
        @Nullable String placeOfService,
        @Nullable String billType,
        @Nullable String sex,
        int minAge,
        int maxAge,
        boolean isFamilyPlanning,
        boolean isEpsdt,
        Weighted<Fee> mainLines,
        List<Fee> extraLines) {
    static Map<String, Benefit> byName() {
        List<Fee> fees = Fee.all();
        return Parameters.byKey(
                Benefit.class,
                "benefits.csv",
                "benefit",
                row -> read(
                        row,
                        fees.stream()
                                .filter(fee -> fee.benefit().equals(row.text("benefit")))
                                .toList()));
    }

    boolean suits(Person person, LocalDate day) {
        int age = person.ageOn(day);
        return age >= minAge
                && age <= maxAge
                && (sex == null || sex.equals(person.identity().sex()));
    }

    boolean isPharmacy() {
        return claimType.equals(ClaimTypes.PHARMACY);
    }

    private static Benefit read(Parameters row, List<Fee> fees) {
        return new Benefit(
                row.text("benefit"),
                row.text("service_category"),
                row.text("claim_type"),
                row.text("peer_group"),
                row.choice("rhythm", Rhythm.class),
                row.optional("place_of_service"),
                row.optional("bill_type"),
                row.optional("sex"),
                row.integer("min_age"),
                row.integer("max_age"),
                row.flag("family_planning"),
                row.flag("epsdt"),
                new Weighted<>(fees.stream().filter(Fee::isMain).toList(), Fee::chance),
                fees.stream().filter(fee -> !fee.isMain()).toList());
    }
}
