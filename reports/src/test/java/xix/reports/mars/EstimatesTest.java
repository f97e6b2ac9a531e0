package xix.reports.mars;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.reports.Books;
import xix.reports.Scene;
import xix.reports.TestWarehouse;
import xix.reports.document.Document;

class EstimatesTest {
    @TempDir
    Path folder;

    @Test
    void eachDriverTakesItsOwnStep() {
        // All enrollment rises a tenth, the category's a fifth, its services by half, and their price from 10 to 12.
        assertThat(Drivers.between(cell(1000, 100, 100, "1000.00"), cell(1100, 120, 150, "1800.00")))
                .isEqualTo(drivers("100.00", "100.00", "300.00", "300.00"));
        assertThat(Drivers.between(cell(1000, 0, 0, "0.00"), cell(1100, 50, 5, "70.00")))
                .isEqualTo(drivers("0.00", "70.00", "0.00", "0.00"));
        assertThat(Drivers.between(cell(1000, 100, 0, "0.00"), cell(1100, 100, 5, "70.00")))
                .isEqualTo(drivers("0.00", "0.00", "70.00", "0.00"));
    }

    @Test
    void aSteadyPatternOfLagIsCompletedExactlyAndBackTestsWithNoMiss() {
        StringBuilder scene = new StringBuilder();
        for (int month = 0; month < 6; month++) {
            for (int lag = 0; lag < 3 && month + lag < 6; lag++) {
                scene.append(
                        "ledger_entry kind=claim_payment service_date=2025-0%d-15 entry_date=2025-0%d-20 amount=%d%n"
                                .formatted(
                                        month + 1,
                                        month + lag + 1,
                                        List.of(200, 500, 300).get(lag)));
            }
        }
        TestWarehouse state = Scene.in(folder, scene.toString());

        assertThat(Books.lines(
                        Books.run(state, "mars-claim-lag", "2025-06", Map.of()),
                        "service_month,lag_1,completion,unpaid"))
                .endsWith("2025-04,500.00,100,0.00", "2025-05,500.00,70,300.00", "2025-06,,20,800.00");
        assertThat(Books.lines(
                        Books.run(state, "mars-claim-lag-backtest", "2025-06", Map.of()),
                        "valued_at,unpaid_then,paid_since,miss"))
                .containsExactly(
                        "2025-03,1100.00,1100.00,0.00", "2025-04,1100.00,1100.00,0.00", "2025-05,1100.00,800.00,0.00");
    }

    @Test
    void theBudgetIsSpreadOverItsDaysAndProjectedAtTheRecentRate() {
        Document report = Books.run(Scene.in(folder, """
budget budget_from=2025-01-01 budget_to=2025-12-31 service_category=A budget_amount=3650
budget budget_from=2025-01-01 budget_to=2025-12-31 service_category=IDLE budget_amount=365
ledger_entry*3 kind=capitation entry_date=2025-##-05 amount=600 service_category=A
ledger_entry kind=payout entry_date=2025-02-05 amount=90"""), "mars-budget", "2025Q1", Map.of());

        // Ninety days have passed, at 20 dollars each.
        assertThat(Books.lines(report, "service_category,budget_to_date,paid_to_date,projected,projected_over"))
                .containsExactly(
                        "A,900.00,1800.00,7300.00,3650.00",
                        "IDLE,90.00,0.00,0.00,-365.00",
                        ",0.00,90.00,365.00,365.00");
    }

    private static Drivers.Cell cell(int all, int months, int services, String paid) {
        return new Drivers.Cell(
                BigDecimal.valueOf(all),
                BigDecimal.valueOf(months),
                BigDecimal.valueOf(services),
                new BigDecimal(paid));
    }

    private static Drivers drivers(String enrollment, String mix, String use, String price) {
        return new Drivers(new BigDecimal(enrollment), new BigDecimal(mix), new BigDecimal(use), new BigDecimal(price));
    }
}
