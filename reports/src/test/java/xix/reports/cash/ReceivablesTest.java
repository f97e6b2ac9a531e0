package xix.reports.cash;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.reports.Books;
import xix.reports.Reporting;
import xix.reports.document.Document;

class ReceivablesTest {
    @TempDir
    Path folder;

    @Test
    void balancesStopAtThePeriodsEndAndSettledReceivablesStay() {
        try (Reporting books = Books.in(folder).publish().open()) {
            assertThat(Books.lines(
                            books.run("receivables", "2025-02"), "ar_number,balance,age_days,age_band,year_ends"))
                    .containsExactly("0603,50.00,21,0-30,", "0604,1000.00,18,0-30,2026-02-10", "0601,0.00,21,settled,");
        }
    }

    @Test
    void whatMatchesNoReceivableIsHeldOutsideTheBalance() {
        try (Reporting books = Books.in(folder).publish().open()) {
            Document report = books.run("receivables", "2025Q2");

            assertThat(Books.lines(
                            report,
                            "ar_number,principal_collected,interest_collected,balance,unmatched_amount,age_band"))
                    .containsExactly(
                            "0604,300.00,2.50,610.00,0.00,91-180",
                            "0605,0.00,0.00,500.00,0.00,0-30",
                            "T1,0.00,0.00,,25.00,held",
                            "0999,40.00,0.00,,0.00,held",
                            "0998,0.00,4.00,,0.00,held",
                            "0601,200.00,0.00,0.00,0.00,settled",
                            "0603,100.00,0.00,0.00,0.00,settled");
            assertThat(report.notes().get(0)).contains("in no balance: 3 rows");
        }
    }

    @Test
    void onePayeesOpenReceivablesCanStandAlone() {
        Document report =
                Books.run(Books.in(folder), "receivables", "2025-02", Map.of("payee", "DOC", "settled", "hide"));

        assertThat(Books.lines(report, "ar_number")).containsExactly("0603");
    }

    @ParameterizedTest
    @CsvSource({
        "30,0-30",
        "31,31-60",
        "60,31-60",
        "61,61-90",
        "90,61-90",
        "91,91-180",
        "181,181-365",
        "365,181-365",
        "366,over 365"
    })
    void bandsIncludeTheirLastDay(int days, String band) {
        assertThat(AgeBand.of(BigDecimal.ONE, days)).hasToString(band);
    }
}
