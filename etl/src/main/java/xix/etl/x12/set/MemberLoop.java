package xix.etl.x12.set;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import xix.etl.intake.X12Kinds;
import xix.etl.x12.segment.Segment;
import xix.model.x12.FirstPresent;
import xix.model.x12.MemberEvent;
import xix.model.x12.MemberEvent.Enrollment;
import xix.model.x12.QualifiedDate;

/** Loop 2000 of an 834: one member. */
final class MemberLoop {
    record Setting(int sequence, LocalDate madeDate, String timeOfDay, LocalDate effectiveDate, boolean isFullFile) {}

    private record CoverageLoop(String code, @Nullable String insuranceLine, List<QualifiedDate> dates) {}

    private static final Set<String> MAINTENANCE_CODES = Set.of("001", "002", "021", "024", "025", "026", "030", "032");
    private static final String NOT_APPLICABLE = "032";
    private static final int OPEN_ENDED_YEAR = 2200;

    private final Context context;
    private final Setting setting;
    private final CoverageFacts facts;
    private final long position;
    private final String code;
    private final @Nullable String reason;
    private final boolean isDependent;
    private final PersonLoop person;
    private final List<QualifiedDate> dates = new ArrayList<>();
    private final List<Enrollment> enrollments = new ArrayList<>();
    private String loop = "2000";
    private @Nullable CoverageLoop coverage;
    private @Nullable String ownId;

    MemberLoop(Segment member, Setting setting, CoverageFacts facts, Context context) {
        this.context = context;
        this.setting = setting;
        this.facts = facts;
        this.position = member.position();
        this.code = maintenanceCode(member, 3);
        this.reason = member.text(4);
        this.isDependent = member.is(1, "N");
        this.person = new PersonLoop(member.date(12));
        facts.forget("2000", "2100A", "2300", "2750");
        facts.offer(loop, member);
    }

    void read(Segment segment) {
        switch (segment.tag()) {
            case "NM1" ->
                loop = loop.equals("2000") && (segment.is(1, "IL") || segment.is(1, "74"))
                        ? "2100A"
                        : loop.equals("2750") ? loop : "other";
            case "HD" -> {
                finishCoverage();
                facts.forget("2300");
                loop = "2300";
                coverage = new CoverageLoop(maintenanceCode(segment, 1), segment.text(3), new ArrayList<>());
            }
            case "LS" -> loop = "2750";
            case "LX", "COB", "DSB" -> loop = loop.equals("2750") ? loop : "other";
            case "DTP" -> {
                if (loop.equals("2000") || loop.equals("2300")) {
                    Optional.ofNullable(CommonSegments.date(segment))
                            .ifPresent((coverage == null ? dates : coverage.dates())::add);
                }
            }
            default -> {}
        }
        if (loop.equals("2100A")) {
            person.read(segment);
            ownId = segment.tag().equals("NM1") && !segment.is(8, "34")
                    ? FirstPresent.of(segment.text(9), ownId)
                    : ownId;
        } else if (loop.equals("2000") && segment.tag().equals("REF") && segment.is(1, "23")) {
            ownId = segment.text(2);
        }
        facts.offer(loop, segment);
    }

    void finish() {
        if (coverage == null) {
            coverage = new CoverageLoop(code, null, List.of());
        }
        finishCoverage();
        String memberId = CommonSegments.present(
                facts.memberId().value(), position, "REF", "the member has no identifier, REF*0F");
        // REF*0F is the subscriber's, and a dependent must not overwrite that person.
        if (isDependent && ownId == null) {
            context.warn("INS01: a dependent has no identifier of their own, so the event changes no member");
        }
        boolean isNameless = isDependent && ownId == null;
        MemberEvent event = new MemberEvent(
                context.recordId(setting.sequence()) + "-" + context.headers().gs(3),
                isDependent && ownId != null ? ownId : memberId,
                context.headers().gs(3),
                setting.madeDate(),
                setting.timeOfDay(),
                context.sortKey(setting.sequence()),
                setting.isFullFile(),
                code,
                reason,
                isNameless ? new PersonLoop(null).finish() : person.finish(),
                isNameless ? List.of() : enrollments);
        context.emit(X12Kinds.MEMBER_EVENTS, event, position);
    }

    private void finishCoverage() {
        if (coverage == null || coverage.code().equals(NOT_APPLICABLE)) {
            return;
        }
        boolean isTermination = coverage.code().equals(Enrollment.TERMINATION);
        LocalDate changed =
                FirstPresent.of(QualifiedDate.day(coverage.dates(), "303"), QualifiedDate.day(dates, "303"));
        QualifiedDate begin = QualifiedDate.find(coverage.dates(), "348");
        LocalDate start = begin != null ? begin.startDate() : isTermination ? null : QualifiedDate.day(dates, "356");
        LocalDate end =
                FirstPresent.of(QualifiedDate.day(coverage.dates(), "349"), begin == null ? null : begin.endDate());
        end = end != null ? end : FirstPresent.of(QualifiedDate.day(dates, "357"), QualifiedDate.day(dates, "474"));
        if (isTermination && end == null) {
            context.warn(
                    "DTP: a termination has no end date, so the coverage ends on the day that the change takes effect");
            end = changed != null ? changed : setting.effectiveDate();
        } else if (start == null
                && end == null
                && coverage.insuranceLine() != null
                && !coverage.code().equals(Enrollment.REINSTATEMENT)
                && !coverage.code().equals(Enrollment.CHANGE)) {
            start = changed;
        }
        if (start == null && end == null && coverage.code().equals("021")) {
            context.warn("DTP: an addition has no start date, so it gives no span. Send DTP*348");
        }
        boolean isInPlan = coverage.insuranceLine() != null
                && context.profile().managedCareLines().contains(coverage.insuranceLine());
        enrollments.add(new Enrollment(
                coverage.code(),
                coverage.insuranceLine(),
                start,
                end == null || end.getYear() >= OPEN_ENDED_YEAR ? null : end,
                changed != null ? changed : setting.effectiveDate(),
                facts.aidCategory().value(),
                facts.planCode().value(),
                isInPlan ? facts.mcoId().value() : null));
    }

    private String maintenanceCode(Segment segment, int element) {
        String maintenance = segment.required(element);
        if (!MAINTENANCE_CODES.contains(maintenance)) {
            context.warnOfCode(segment, element);
        }
        return maintenance;
    }
}
