package xix.etl.x12.set;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import xix.etl.x12.segment.Segment;
import xix.model.claim.Drug;
import xix.model.claim.Service;
import xix.model.table.CodeSystem;
import xix.model.x12.FirstPresent;
import xix.model.x12.Party;
import xix.model.x12.QualifiedCode;
import xix.model.x12.QualifiedDate;
import xix.model.x12.SubmittedLine;

/** Loop 2400 of an 837: one service line. */
final class ServiceLoop {
    /** What a line takes from its claim, where it has none of its own. */
    record OfClaim(
            @Nullable QualifiedDate days,
            @Nullable String diagnoses,
            @Nullable String placeOfService,
            boolean isFamilyPlanning,
            boolean isEpsdt) {}

    private final Context context;
    private final long position;
    private final int number;
    private final List<Party> providers = new ArrayList<>();
    private final List<QualifiedDate> dates = new ArrayList<>(2);
    private final List<QualifiedCode> teeth = new ArrayList<>();
    private final List<SubmittedLine.OtherPayment> otherPayments = new ArrayList<>();
    private @Nullable BigDecimal billed;
    private @Nullable BigDecimal units;
    private @Nullable String procedureCode;
    private @Nullable String modifiers;
    private @Nullable String revenueCode;
    private @Nullable String placeOfService;
    private @Nullable String controlNumber;
    private @Nullable String ndc;
    private @Nullable BigDecimal ndcQuantity;
    private boolean isFamilyPlanning;
    private boolean isEpsdt;

    ServiceLoop(long position, int number, Context context) {
        this.position = position;
        this.number = number;
        this.context = context;
    }

    void read(Segment segment) {
        switch (segment.tag()) {
            case "SV1" -> {
                readService(segment, 1);
                units = segment.quantity(4);
                placeOfService = context.coded(CodeSystem.PLACE_OF_SERVICE, segment, 5, segment.text(5));
                isEpsdt = segment.is(11, "Y");
                isFamilyPlanning = segment.is(12, "Y");
            }
            case "SV2" -> {
                readService(segment, 2);
                revenueCode = context.coded(CodeSystem.REVENUE, segment, 1, segment.required(1));
                units = segment.quantity(5);
            }
            case "SV3" -> {
                readService(segment, 1);
                placeOfService = context.coded(CodeSystem.PLACE_OF_SERVICE, segment, 3, segment.text(3));
                units = FirstPresent.of(segment.quantity(6), BigDecimal.valueOf(1_000_000, 6));
            }
            case "TOO" -> teeth.add(QualifiedCode.of(segment.code(1), segment.code(2), segment.codes(3, 1, 5, "")));
            case "DTP" -> Optional.ofNullable(CommonSegments.date(segment)).ifPresent(dates::add);
            case "LIN" ->
                ndc = segment.is(2, "N4") ? context.coded(CodeSystem.NDC, segment, 3, segment.required(3)) : ndc;
            case "CTP" -> ndcQuantity = segment.quantity(4);
            case "NM1" -> providers.add(CommonSegments.party(segment, 8, context));
            case "REF", "PRV" -> {
                if (segment.is(1, "6R")) {
                    controlNumber = segment.text(2);
                } else {
                    CommonSegments.amendLast(providers, segment, context);
                }
            }
            case "SVD" ->
                otherPayments.add(
                        new SubmittedLine.OtherPayment(segment.text(1), segment.requiredMoney(2), new ArrayList<>()));
            case "CAS" -> {
                if (otherPayments.isEmpty()) {
                    throw segment.outOfPlace("an SVD");
                }
                CommonSegments.addAdjustments(
                        segment, otherPayments.get(otherPayments.size() - 1).adjustments(), context);
            }
            case "SBR", "HI" -> throw segment.outOfPlace("its CLM, before the service lines");
            default -> {}
        }
    }

    /** @param element the procedure's, which the charge follows */
    private void readService(Segment segment, int element) {
        if (billed != null) {
            throw segment.outOfPlace("an LX of its own");
        }
        String code = segment.text(element, 2);
        procedureCode = context.coded(
                CodeSystem.PROCEDURE, segment, element, element == 1 ? segment.requiredCode(element) : code);
        modifiers = segment.codes(element, 3, 6, " ");
        billed = segment.requiredMoney(element + 1);
    }

    SubmittedLine finish(OfClaim claim) {
        BigDecimal charge = CommonSegments.present(billed, position, "LX", "the line has no SV1, SV2 or SV3");
        QualifiedDate days = CommonSegments.present(
                FirstPresent.of(QualifiedDate.find(dates, "472"), claim.days()),
                position,
                "DTP",
                "the line has no date of service, DTP*472");
        QualifiedCode tooth = teeth.isEmpty() ? null : teeth.get(0);
        Service service = new Service(
                days.startDate(),
                days.endDate(),
                procedureCode,
                modifiers,
                revenueCode,
                claim.diagnoses(),
                FirstPresent.of(placeOfService, claim.placeOfService()),
                units,
                tooth == null ? null : tooth.code(),
                tooth == null ? null : tooth.detail(),
                isFamilyPlanning || claim.isFamilyPlanning(),
                isEpsdt || claim.isEpsdt());
        Drug drug = ndc == null ? Drug.NONE : new Drug(ndc, ndcQuantity, null, false);
        return new SubmittedLine(number, controlNumber, service, drug, charge, providers, dates, teeth, otherPayments);
    }
}
