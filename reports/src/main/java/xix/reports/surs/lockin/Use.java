package xix.reports.surs.lockin;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.period.Period;
import xix.model.surs.LockInCriteria;

/** What a member used in a run of days. */
record Use(
        LocalDate firstDay,
        LocalDate lastDay,
        long prescribers,
        long pharmacies,
        long emergencyVisits,
        long opioidFills,
        BigDecimal dailyMme,
        BigDecimal paidAmount) {
    /** A member's fills at one pharmacy from one prescriber, or visit to one emergency room, on one day. */
    record Event(
            String memberId,
            LocalDate serviceFrom,
            @Nullable String pharmacyId,
            @Nullable String prescriberId,
            boolean isEmergency,
            long opioidFills,
            BigDecimal mme,
            BigDecimal paidAmount) {}

    static Use of(List<Event> all, LocalDate lastDay, int days) {
        LocalDate firstDay = lastDay.minusDays(days - 1L);
        List<Event> events = all.stream()
                .filter(event -> Period.covers(firstDay, lastDay, event.serviceFrom()))
                .toList();
        return new Use(
                firstDay,
                lastDay,
                distinct(events, Event::prescriberId),
                distinct(events, Event::pharmacyId),
                events.stream().filter(Event::isEmergency).count(),
                events.stream().mapToLong(Event::opioidFills).sum(),
                Money.sum(events, Event::mme).divide(BigDecimal.valueOf(days), 1, RoundingMode.DOWN),
                Money.sum(events, Event::paidAmount));
    }

    List<String> reached(LockInCriteria criteria) {
        return Stream.of(
                        named("prescribers", prescribers, criteria.prescribers()),
                        named("pharmacies", pharmacies, criteria.pharmacies()),
                        named("emergency visits", emergencyVisits, criteria.emergencyVisits()),
                        named("opioid fills", opioidFills, criteria.opioidFills()),
                        named("opioid dose", dailyMme.longValue(), criteria.dailyMme()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> named(String name, long value, @Nullable Integer threshold) {
        return threshold != null && value >= threshold ? Optional.of(name) : Optional.empty();
    }

    private static long distinct(List<Event> events, Function<Event, @Nullable String> provider) {
        return events.stream()
                .flatMap(event -> Stream.ofNullable(provider.apply(event)))
                .distinct()
                .count();
    }
}
