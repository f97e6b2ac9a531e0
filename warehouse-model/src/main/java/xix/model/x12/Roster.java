package xix.model.x12;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import xix.model.intake.Received;
import xix.model.intake.Source;
import xix.model.member.Span;
import xix.model.x12.MemberEvent.Enrollment;

/** One member's spans with one receiver of 834s, as each event changes them. A plan's file says nothing of other plans. */
final class Roster {
    private record Held(@Nullable String insuranceLine, Span span, Source source) {
        boolean isOf(Enrollment enrollment) {
            return insuranceLine == null
                    || enrollment.insuranceLine() == null
                    || insuranceLine.equals(enrollment.insuranceLine());
        }

        Held ending(@Nullable LocalDate end, Source by) {
            return new Held(
                    insuranceLine,
                    new Span(span.memberId(), span.startDate(), end, span.aidCategory(), span.planCode(), span.mcoId()),
                    by);
        }
    }

    private final List<Held> held = new ArrayList<>();

    private Roster() {}

    /** @param events in order */
    static List<Received<Span>> spans(List<Received<MemberEvent>> events) {
        Roster roster = new Roster();
        int start = 0;
        while (start < events.size()) {
            int end = start + 1;
            while (end < events.size()
                    && areOneStatement(events.get(start).row(), events.get(end).row())) {
                end++;
            }
            roster.apply(events.subList(start, end));
            start = end;
        }
        return roster.held.stream()
                .map(one -> new Received<>(one.span(), one.source()))
                .toList();
    }

    /** A full file may give a member several times, once for each span, and in several transaction sets. */
    private static boolean areOneStatement(MemberEvent one, MemberEvent next) {
        return one.isFullFile()
                && next.isFullFile()
                && one.madeDate().equals(next.madeDate())
                && one.timeOfDay().equals(next.timeOfDay());
    }

    private void apply(List<Received<MemberEvent>> statement) {
        boolean isFull = statement.get(0).row().isFullFile();
        List<Held> before = List.copyOf(held);
        if (isFull) {
            // Full files commonly leave out history, so one restates the member only from its own earliest start.
            statement.stream()
                    .flatMap(event -> event.row().enrollments().stream())
                    .map(Enrollment::startDate)
                    .filter(Objects::nonNull)
                    .min(Comparator.naturalOrder())
                    .ifPresent(from -> endAll(
                            one -> true, from.minusDays(1), statement.get(0).source()));
        }
        for (Received<MemberEvent> event : statement) {
            Set<Held> stated = new HashSet<>();
            for (Enrollment enrollment : event.row().enrollments()) {
                if (enrollment.maintenanceCode().equals(Enrollment.DELETION)) {
                    held.removeIf(one -> one.isOf(enrollment)
                            && (enrollment.startDate() == null
                                    || one.span().startDate().equals(enrollment.startDate())));
                } else if (enrollment.startDate() == null) {
                    changeEnd(enrollment, event.source());
                    changeCodes(enrollment, event.source());
                } else {
                    state(event, enrollment, before, isFull ? one -> false : one -> !stated.contains(one))
                            .ifPresent(stated::add);
                }
            }
        }
    }

    private void changeEnd(Enrollment enrollment, Source source) {
        if (enrollment.endDate() != null && !enrollment.maintenanceCode().equals(Enrollment.REINSTATEMENT)) {
            endAll(one -> one.isOf(enrollment), enrollment.endDate(), source);
        }
        boolean mayExtend = enrollment.maintenanceCode().equals(Enrollment.REINSTATEMENT)
                || (enrollment.endDate() != null && enrollment.maintenanceCode().equals(Enrollment.CHANGE));
        held.stream()
                .filter(one -> mayExtend && one.isOf(enrollment))
                .max(Comparator.comparing(one -> one.span().startDate()))
                .filter(last -> enrollment.endDate() == null
                        || !enrollment.endDate().isBefore(last.span().startDate()))
                .ifPresent(last -> held.set(held.indexOf(last), last.ending(enrollment.endDate(), source)));
    }

    /** A change with no start of its own splits the spans that it alters on the day that it takes effect. */
    private void changeCodes(Enrollment enrollment, Source source) {
        LocalDate day = enrollment.changeDate();
        for (Held one : List.copyOf(held)) {
            Span span = one.span();
            String aidCategory = Objects.requireNonNullElse(enrollment.aidCategory(), span.aidCategory());
            String planCode = FirstPresent.of(enrollment.planCode(), span.planCode());
            boolean isAltered = !aidCategory.equals(span.aidCategory()) || !Objects.equals(planCode, span.planCode());
            if (enrollment.maintenanceCode().equals(Enrollment.CHANGE)
                    && one.isOf(enrollment)
                    && span.covers(day)
                    && isAltered) {
                endAll(one::equals, day.minusDays(1), source);
                held.add(new Held(
                        one.insuranceLine(),
                        new Span(span.memberId(), day, span.endDate(), aidCategory, planCode, span.mcoId()),
                        source));
            }
        }
    }

    /** @param isAmendable false for the spans that the same event or full file has just given */
    private Optional<Held> state(
            Received<MemberEvent> event, Enrollment enrollment, List<Held> before, Predicate<Held> isAmendable) {
        LocalDate start = requireNonNull(enrollment.startDate());
        LocalDate end = enrollment.endDate();
        String code = enrollment.maintenanceCode();
        Predicate<Held> isAffected = isAmendable.and(one -> one.isOf(enrollment));
        boolean isChange = code.equals(Enrollment.CHANGE) || code.equals(Enrollment.CORRECTION);
        boolean isTermination = code.equals(Enrollment.TERMINATION);
        Optional<Held> amended = before.stream()
                .filter(one -> one.isOf(enrollment) && one.span().covers(start))
                .max(Comparator.comparing(one -> one.span().startDate()));
        held.removeIf(isAffected.and(one -> one.span().startDate().equals(start)));
        if (isChange) {
            endAll(isAffected.and(one -> one.span().covers(start)), start.minusDays(1), event.source());
        } else if (isTermination && end != null) {
            endAll(isAffected.and(one -> one.span().covers(end)), end, event.source());
        }
        if (end != null && end.isBefore(start)) {
            // An end before the start is how an 834 cancels a coverage that never took effect.
            return Optional.empty();
        }
        Optional<Span> earlier = amended.map(Held::span);
        Span span = new Span(
                event.row().memberId(),
                start,
                end,
                Optional.ofNullable(enrollment.aidCategory())
                        .or(() -> earlier.map(Span::aidCategory))
                        .orElse(Span.NO_AID_CATEGORY),
                FirstPresent.of(
                        enrollment.planCode(), earlier.map(Span::planCode).orElse(null)),
                enrollment.insuranceLine() == null ? earlier.map(Span::mcoId).orElse(null) : enrollment.mcoId());
        Held stated = new Held(
                FirstPresent.of(
                        enrollment.insuranceLine(),
                        amended.map(Held::insuranceLine).orElse(null)),
                span,
                event.source());
        held.add(stated);
        return Optional.of(stated);
    }

    private void endAll(Predicate<Held> isAffected, LocalDate end, Source source) {
        held.removeIf(isAffected.and(one -> one.span().startDate().isAfter(end)));
        held.replaceAll(
                one -> isAffected.test(one) && one.span().lastDay().isAfter(end) ? one.ending(end, source) : one);
    }
}
