package xix.reports.surs.lockin;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.ShippedData;
import xix.model.period.Period;
import xix.model.surs.LockIn;
import xix.model.surs.LockInCriteria;
import xix.model.table.Shape;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.codes.CodedSql;
import xix.reports.document.Words;
import xix.reports.result.Result;

/** Members who meet the criteria for lock-in, and the use of those who are locked in, before and after. */
public final class LockInReport {
    /** After Washington's rule and the federal guidance on opioids. Not verified against either. */
    private static final LockInCriteria DEFAULT = new LockInCriteria(Period.BEFORE_ANY_DATA, 90, 2, 4, 4, 4, null, 90);

    private final Period period;
    private final LockInCriteria criteria;
    private final Set<String> exempt;

    enum Standing {
        MEETS_CRITERIA,
        BEFORE_LOCK_IN,
        SINCE_LOCK_IN
    }

    record Line(Standing standing, String memberId, Use use, String criteriaMet, String remark) {}

    record Exempt(String memberId) {}

    record Coverage(long lines, long prescribed, long doses) {}

    private LockInReport(Period period, LockInCriteria criteria, Set<String> exempt) {
        this.period = period;
        this.criteria = criteria;
        this.exempt = exempt;
    }

    /** @param rows the criteria that the state has loaded, latest first */
    public static Calculated report(Result rows, Request request) {
        LockInCriteria criteria =
                rows.as(Shape.of(LockInCriteria.class)).stream().findFirst().orElse(DEFAULT);
        CodedSql sql = new CodedSql(request).with(parameters(criteria));
        Coverage coverage = sql.rows(Coverage.class, "coverage.sql").get(0);
        if (coverage.lines() == 0) {
            return Calculated.of(Line.class, List.of(), List.of());
        }
        LockInReport report = new LockInReport(
                request.period(),
                criteria,
                sql.rows(Exempt.class, "exempt.sql").stream()
                        .map(Exempt::memberId)
                        .collect(Collectors.toSet()));
        List<Line> lines = report.lines(
                sql.rows(Use.Event.class, "events.sql"),
                sql.run(ShippedData.text(LockInReport.class, "locked.sql")).as(Shape.of(LockIn.class)));
        List<String> notes = new ArrayList<>(List.of(report.criteriaInWords()
                + (rows.rows().isEmpty()
                        ? " These are defaults: load a lock_in_criteria file with the state's own."
                        : "")));
        report.effect(lines).ifPresent(notes::add);
        List<String> cautions = new ArrayList<>();
        if (coverage.prescribed() == 0 && criteria.prescribers() != null) {
            cautions.add("Prescribers were not counted: no claim in the period has a prescriber_id.");
        }
        if (coverage.doses() == 0 && (criteria.dailyMme() != null || criteria.opioidFills() != null)) {
            cautions.add("Opioids were not counted: they need a drugs file with mme_per_unit.");
        }
        return Calculated.of(Line.class, lines, notes).withCautions(cautions);
    }

    private static Map<String, String> parameters(LockInCriteria criteria) {
        return Map.of(
                "days",
                text(criteria.windowDays()),
                "needed",
                text(criteria.criteriaNeeded()),
                "prescribers",
                text(criteria.prescribers()),
                "pharmacies",
                text(criteria.pharmacies()),
                "emergency_visits",
                text(criteria.emergencyVisits()),
                "opioid_fills",
                text(criteria.opioidFills()),
                "daily_mme",
                text(criteria.dailyMme()));
    }

    private static String text(@Nullable Integer threshold) {
        return Integer.toString(threshold == null ? Integer.MAX_VALUE : threshold);
    }

    private List<Line> lines(List<Use.Event> events, List<LockIn> locked) {
        Map<String, List<Use.Event>> byMember = events.stream()
                .collect(Collectors.groupingBy(
                        Use.Event::memberId, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        Set<String> stillLocked = locked.stream()
                .filter(one -> Period.covers(one.lockedFrom(), one.lockedTo(), period.lastDay()))
                .map(LockIn::memberId)
                .collect(Collectors.toSet());
        List<Line> lines = new ArrayList<>();
        byMember.forEach((memberId, own) -> worst(own)
                .filter(unused -> !stillLocked.contains(memberId))
                .ifPresent(use -> lines.add(line(
                        Standing.MEETS_CRITERIA,
                        memberId,
                        use,
                        exempt.contains(memberId) ? "Has cancer or hospice care" : ""))));
        lines.sort(Comparator.comparingInt(line -> -line.use().reached(criteria).size()));
        locked.forEach(one -> lines.addAll(beforeAndSince(one, byMember.getOrDefault(one.memberId(), List.of()))));
        return lines;
    }

    /** The window that reaches most criteria, and of those the latest. Use peaks on a day of use, or as the period opens. */
    private Optional<Use> worst(List<Use.Event> events) {
        return Stream.concat(Stream.of(period.firstDay()), events.stream().map(Use.Event::serviceFrom))
                .filter(day -> Period.covers(period.firstDay(), period.lastDay(), day))
                .distinct()
                .map(day -> Use.of(events, day, criteria.windowDays()))
                .filter(use -> use.reached(criteria).size() >= criteria.criteriaNeeded())
                .max(Comparator.<Use>comparingInt(use -> use.reached(criteria).size())
                        .thenComparing(Use::lastDay));
    }

    private List<Line> beforeAndSince(LockIn lockIn, List<Use.Event> events) {
        LocalDate lastDay = lockIn.lockedTo() != null && lockIn.lockedTo().isBefore(period.lastDay())
                ? lockIn.lockedTo()
                : period.lastDay();
        int days = (int) Math.min(criteria.windowDays(), ChronoUnit.DAYS.between(lockIn.lockedFrom(), lastDay) + 1);
        Use since = Use.of(events, lastDay, days);
        long elsewhere = events.stream()
                .filter(event -> Period.covers(since.firstDay(), lastDay, event.serviceFrom())
                        && lockIn.lockedPharmacyId() != null
                        && event.pharmacyId() != null
                        && !event.pharmacyId().equals(lockIn.lockedPharmacyId()))
                .count();
        return List.of(
                line(
                        Standing.BEFORE_LOCK_IN,
                        lockIn.memberId(),
                        Use.of(events, lockIn.lockedFrom().minusDays(1), days),
                        ""),
                line(
                        Standing.SINCE_LOCK_IN,
                        lockIn.memberId(),
                        since,
                        elsewhere == 0 ? "" : Words.counted(elsewhere, "visit") + " to another pharmacy"));
    }

    private Line line(Standing standing, String memberId, Use use, String remark) {
        return new Line(standing, memberId, use, String.join(", ", use.reached(criteria)), remark);
    }

    private String criteriaInWords() {
        String thresholds = Stream.of(
                        criteria.prescribers() + " prescribers",
                        criteria.pharmacies() + " pharmacies",
                        criteria.emergencyVisits() + " emergency visits",
                        criteria.opioidFills() + " opioid fills",
                        criteria.dailyMme() + " morphine milligram equivalents a day")
                .filter(words -> Character.isDigit(words.charAt(0)))
                .collect(Collectors.joining(", "));
        return "A member meets the criteria by reaching " + criteria.criteriaNeeded() + " of these within "
                + criteria.windowDays() + " days: " + thresholds + ".";
    }

    private Optional<String> effect(List<Line> lines) {
        List<Use> before = lines.stream()
                .filter(line -> line.standing() == Standing.BEFORE_LOCK_IN)
                .map(Line::use)
                .toList();
        List<Use> since = lines.stream()
                .filter(line -> line.standing() == Standing.SINCE_LOCK_IN)
                .map(Line::use)
                .toList();
        return before.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "For " + Words.counted(before.size(), "member")
                                + " locked in, pharmacy and emergency payments went from "
                                + Words.dollars(Money.sum(before, Use::paidAmount)) + " to "
                                + Words.dollars(Money.sum(since, Use::paidAmount))
                                + " over equal numbers of days. Members are chosen at their peak, and recent claims are still unpaid, so some of any fall would have come without lock-in.");
    }
}
