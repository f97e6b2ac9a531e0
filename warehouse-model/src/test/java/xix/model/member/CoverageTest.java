package xix.model.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static final Map<String, Funding> FUNDING =
            Map.of("ADULT", Funding.MEDICAID, "EXP", Funding.EXPANSION_ADULT, "STATE", Funding.STATE_ONLY);

    @Test
    void aMonthCountsOnceAndTakesTheCategoryOfItsLastCoveredDay() {
        Coverage coverage = coverage(
                span("2024-12-31", "2025-01-20", "ADULT"),
                span("2025-01-21", "2025-02-01", "EXP"),
                span("2025-01-05", "2025-01-06", "ADULT"));

        assertThat(months(coverage, "2025-12")).containsExactly("2024-12 ADULT", "2025-01 EXP", "2025-02 EXP");
    }

    @Test
    void monthsStopAtTheCurrentOne() {
        assertThat(months(
                        coverage(span("2025-01-15", null, "ADULT"), span("2025-05-01", "9999-12-31", "EXP")),
                        "2025-02"))
                .containsExactly("2025-01 ADULT", "2025-02 ADULT");
    }

    @Test
    void federalFundingBeatsStateOnlyAndThenTheLaterStartWins() {
        Coverage coverage = coverage(
                span("2025-01-01", null, "ADULT"), span("2025-03-01", null, "STATE"), span("2025-06-01", null, "EXP"));

        assertThat(coverage.on(LocalDate.parse("2025-04-01")).map(Span::aidCategory))
                .contains("ADULT");
        assertThat(coverage.on(LocalDate.parse("2025-06-01")).map(Span::aidCategory))
                .contains("EXP");
        assertThat(coverage.on(LocalDate.parse("2024-12-31"))).isEmpty();
    }

    @Test
    void capitationLooksAtTheFirstCoveredDayOfItsMonth() {
        Coverage coverage = coverage(span("2025-01-10", "2025-01-20", "ADULT"), span("2025-01-15", null, "EXP"));

        assertThat(coverage.onFirstCoveredDay(YearMonth.of(2025, 1)).map(Span::aidCategory))
                .contains("ADULT");
        assertThat(coverage.onFirstCoveredDay(YearMonth.of(2024, 12))).isEmpty();
    }

    private static List<String> months(Coverage coverage, String current) {
        return coverage.memberMonths(YearMonth.parse(current)).stream()
                .map(month -> month.month() + " " + month.aidCategory())
                .toList();
    }

    private static Coverage coverage(Span... spans) {
        return new Coverage(List.of(spans), FUNDING);
    }

    private static Span span(String start, String end, String aidCategory) {
        return new Span(
                "M1", LocalDate.parse(start), end == null ? null : LocalDate.parse(end), aidCategory, null, null);
    }
}
