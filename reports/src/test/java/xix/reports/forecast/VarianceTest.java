package xix.reports.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.model.Tables;
import xix.reports.Books;
import xix.reports.TestWarehouse;
import xix.reports.document.Document;
import xix.reports.forecast.Effects.Spending;

class VarianceTest {
    @TempDir
    Path folder;

    private Document run(Map<String, String> settings) {
        TestWarehouse state = new TestWarehouse(folder)
                .add(
                        Tables.MEMBER_MONTH,
                        "month,funding",
                        "2025-01,medicaid\n".repeat(4) + "2025-04,medicaid\n".repeat(5) + "2025-04,separate_chip")
                .add(
                        Tables.FEDERAL_ENTRY,
                        "entry_date,quarter,destination,summary_line,service_line,rule,record_kind,record_id,amount",
                        """
                        2025-01-10,2025Q1,cms-64,6,5A,payment,claim,1,100.00
                        2025-01-10,2025Q1,cms-64,6,5A,payment,claim,2,100.00
                        2025-01-10,2025Q1,cms-64,6,8,payment,claim,3,70.00
                        2025-04-10,2025Q2,cms-64,6,5A,payment,claim,4,110.00
                        2025-04-10,2025Q2,cms-64,6,5A,payment,claim,5,110.00
                        2025-04-10,2025Q2,cms-64,6,5A,payment,claim,6,110.00
                        2025-04-10,2025Q2,cms-64,6,1A,payment,claim,7,900.00
                        2025-04-10,2025Q2,cms-64,6,7,payment,claim,8,5.00
                        2025-04-11,2025Q2,cms-64,6,7,adjustment_this_quarter,claim,9,-5.00
                        2025-04-11,2025Q2,cms-64,9D,,collection_without_claim,transaction,1,-30.00""");
        return Books.run(state, "cms-64-variance", "2025Q2", settings);
    }

    @Test
    void newVanishedAndZeroLinesLoseNoDollars() {
        // Physicians: a quarter more members is 50, half as many claims again is 100 in all, and 10 on three claims is
        // 30.
        assertThat(
                        Books.lines(
                                run(Map.of()),
                                "service_line,total_computable,last_quarter_percent,last_quarter_members,last_quarter_use,last_quarter_price,last_quarter_flag,last_year_flag"))
                .containsExactly(
                        "1A,900.00,,0.00,900.00,0.00,new,",
                        "5A,330.00,65,50.00,50.00,30.00,up,",
                        "7,0.00,,0.00,0.00,0.00,,",
                        "8,0.00,-100,0.00,-70.00,0.00,vanished,",
                        ",-30.00,,0.00,0.00,-30.00,new,");
    }

    @Test
    void aChangeMustPassTheThresholdAndReachTheMinimum() {
        assertThat(Books.lines(run(Map.of("threshold", "65", "minimum", "70")), "is_flagged"))
                .containsExactly("true", "false", "false", "true", "false");
    }

    @Test
    void thirdsStillSumToTheCent() {
        BigDecimal hundred = new BigDecimal("100.00");

        assertThat(Effects.between(new Spending(hundred, hundred, 3), 3, new Spending(hundred, hundred, 5), 4))
                .isEqualTo(new Effects(new BigDecimal("33.33"), new BigDecimal("33.34"), new BigDecimal("-66.67")));
    }
}
