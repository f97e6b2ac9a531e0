package xix.model.x12;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import xix.model.claim.ClaimTypes;
import xix.model.claim.Drug;
import xix.model.claim.Service;
import xix.model.claim.Stay;

/** What was done on a line: as the 835 says where it does, and otherwise as the 837 does. */
final class RemittedServices {
    private RemittedServices() {}

    static Service service(ClaimPart part, LinePair pair, String claimType) {
        Service billed = pair.submitted() == null
                ? ofClaim(part, claimType)
                : pair.submitted().service();
        PaidLine paid = pair.paid();
        if (paid == null) {
            return billed;
        }
        LocalDate from = paid.serviceFrom();
        BigDecimal units = paid.units() != null
                ? paid.units()
                : FirstPresent.of(pair.carriesAmounts() ? billed.units() : null, BigDecimal.ONE);
        return new Service(
                from == null ? billed.serviceFrom() : from,
                from == null ? billed.serviceTo() : paid.serviceTo(),
                FirstPresent.of(paid.procedureCode(), billed.procedureCode()),
                FirstPresent.of(paid.modifiers(), billed.modifiers()),
                FirstPresent.of(paid.revenueCode(), billed.revenueCode()),
                billed.diagnosisCodes(),
                billed.placeOfService(),
                units != null && part.paid().isReversal() ? units.abs() : units,
                billed.tooth(),
                billed.toothSurface(),
                billed.isFamilyPlanning(),
                billed.isEpsdt());
    }

    static Drug drug(LinePair pair) {
        PaidLine paid = pair.paid();
        Drug billed = pair.submitted() == null ? Drug.NONE : pair.submitted().drug();
        if (paid != null && paid.isDrug()) {
            return new Drug(
                    paid.code(),
                    paid.units() == null ? BigDecimal.ONE : paid.units().abs(),
                    null,
                    false);
        }
        return pair.carriesAmounts() ? billed : new Drug(billed.ndc(), null, null, false);
    }

    /** With no 837, CLP08 may be a place of service or a type of bill, and only the rest of the claim tells which. */
    static String claimType(ClaimPart part) {
        if (part.submitted() != null) {
            return part.submitted().claimType();
        }
        ClaimPayment payment = part.paid();
        List<PaidLine> lines = payment.lines();
        String institutional = BillTypes.claimType(payment.facilityCode());
        if (payment.isInpatient() || payment.drg() != null) {
            return institutional.equals(ClaimTypes.OUTPATIENT) ? ClaimTypes.INPATIENT : institutional;
        }
        if (lines.isEmpty()) {
            return payment.facilityCode() == null || payment.facilityCode().equals("11")
                    ? ClaimTypes.PROFESSIONAL
                    : institutional;
        }
        if (lines.stream().anyMatch(line -> line.revenueCode() != null)) {
            return institutional;
        }
        if (lines.stream().allMatch(PaidLine::isDrug)) {
            return ClaimTypes.PHARMACY;
        }
        return lines.stream().anyMatch(line -> line.codeList().equals("AD"))
                ? ClaimTypes.DENTAL
                : ClaimTypes.PROFESSIONAL;
    }

    static Stay stay(ClaimPart part, String claimType) {
        ClaimPayment payment = part.paid();
        if (part.submitted() != null) {
            Stay stay = part.submitted().stay();
            return new Stay(
                    stay.billType(),
                    FirstPresent.of(payment.drg(), stay.drg()),
                    stay.patientStatus(),
                    stay.admissionDate());
        }
        if (!isInstitutional(claimType) || payment.facilityCode() == null) {
            return new Stay(null, payment.drg(), null, null);
        }
        return new Stay(payment.facilityCode() + Objects.toString(payment.frequency(), ""), payment.drg(), null, null);
    }

    /** What is known of a line that no line of an 837 stands behind. */
    private static Service ofClaim(ClaimPart part, String claimType) {
        ClaimPayment payment = part.paid();
        SubmittedClaim claim = part.submitted();
        LocalDate from = FirstPresent.of(payment.serviceFrom(), claim == null ? null : claim.serviceFrom());
        return new Service(
                from == null ? payment.advice().paidDate() : from,
                FirstPresent.of(payment.serviceTo(), claim == null ? null : claim.serviceTo()),
                null,
                null,
                null,
                claim == null ? null : claim.lines().get(0).service().diagnosisCodes(),
                isInstitutional(claimType) ? null : payment.facilityCode(),
                null,
                null,
                null,
                claim != null
                        && claim.lines().stream()
                                .allMatch(line -> line.service().isFamilyPlanning()),
                claim != null
                        && claim.lines().stream()
                                .allMatch(line -> line.service().isEpsdt()));
    }

    private static boolean isInstitutional(String claimType) {
        return Set.of(ClaimTypes.INPATIENT, ClaimTypes.OUTPATIENT, ClaimTypes.LONG_TERM_CARE)
                .contains(claimType);
    }
}
