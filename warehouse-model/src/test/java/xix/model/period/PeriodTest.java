package xix.model.period;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import xix.model.XixException;

class PeriodTest {
    @ParameterizedTest
    @CsvSource({
        "2024-02, 2024-02-01, 2024-02-29",
        "2025Q1, 2025-01-01, 2025-03-31",
        "2025q4, 2025-10-01, 2025-12-31",
        "2025, 2025-01-01, 2025-12-31",
        "FFY2025Q1, 2024-10-01, 2024-12-31",
        "FFY2025Q2, 2025-01-01, 2025-03-31",
        "FFY2025, 2024-10-01, 2025-09-30",
        "SFY2025, 2024-07-01, 2025-06-30",
        "2025-02-07, 2025-02-07, 2025-02-07",
        "2025-01-01..2025-02-15, 2025-01-01, 2025-02-15"
    })
    void everyFormNamesItsDays(String text, LocalDate first, LocalDate last) {
        Period period = Period.parse(text, Month.JULY);

        assertThat(List.of(period.firstDay(), period.lastDay())).containsExactly(first, last);
    }

    @Test
    void aStateSetsTheStartOfItsFiscalYear() {
        assertThat(Period.parse("SFY2025", Month.SEPTEMBER).firstDay()).isEqualTo("2024-09-01");
        assertThat(Period.parse("SFY2025", Month.JANUARY).firstDay()).isEqualTo("2025-01-01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025Q5", "2025-13", "Q1", "", "2025-02-30..2025-03-01", "2025-03-01..2025-02-01"})
    void anythingElseIsAUsageError(String text) {
        assertThatThrownBy(() -> Period.parse(text, Month.JULY))
                .isInstanceOfSatisfying(
                        XixException.class,
                        error -> assertThat(error.code().isUsage()).isTrue());
    }

    @Test
    void theFederalYearStartsInOctober() {
        assertThat(new Quarter(2024, 4).federalName()).isEqualTo("FFY2025Q1");
        assertThat(new Quarter(2025, 3).federalFiscalYear()).isEqualTo(2025);
    }
}
