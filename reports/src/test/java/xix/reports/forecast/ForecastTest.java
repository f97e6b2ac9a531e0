package xix.reports.forecast;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.model.Tables;
import xix.model.period.Quarter;
import xix.reports.Books;
import xix.reports.TestWarehouse;
import xix.reports.document.Document;

class ForecastTest {
    private static final String SHARES = "quarter,line,total_computable,federal_share,state_share,is_rate_assumed";

    @TempDir
    Path folder;

    private TestWarehouse state;

    @BeforeEach
    void start() {
        state = new TestWarehouse(folder)
                .add(
                        Tables.MATCH_RATE,
                        "start_date,end_date,fmap,enhanced_fmap",
                        "2023-01-01,2025-12-31,60,72\n2026-01-01,2026-03-31,55,68.5");
    }

    @Test
    void costGrowsByItsYearlyTrendAtTheLoadedRateAndThenTheLast() {
        spend("cms-64,6,5A,medicaid,fmap,", "2023Q4", 7, 1000, 1000, 1000, 1000, 1100, 1100, 1100, 1100);

        // A year after 2025Q1 is 1,210. The four quarters carried there average 1,100 * (1.1 + 1.0741 + 1.0488 +
        // 1.0241) / 4.
        assertThat(Books.lines(run("cms-37", "2025Q4"), SHARES))
                .hasSize(8)
                .startsWith("2026Q1,5A,1188.97,653.93,535.04,false")
                .satisfies(rows -> assertThat(rows.get(4)).isEqualTo("2027Q1,5A,1307.86,719.32,588.54,true"));
        assertThat(run("cms-37", "2025Q4").notes())
                .anyMatch(note -> note.contains("those of 2026Q1 are assumed: FMAP 55%"));
    }

    @Test
    void membersCarryTheirOwnTrend() {
        spend("cms-64,6,5A,expansion_adult,expansion,", "2025Q1", 1000, 1020);
        state.add(
                Tables.MEMBER_MONTH,
                "month,funding",
                "2025-01,expansion_adult\n".repeat(100) + "2025-04,expansion_adult\n".repeat(102)
                        + "2025-07,expansion_adult");

        Document report = run("cms-37", "2025Q2");

        assertThat(Books.lines(report, SHARES)).startsWith("2025Q3,5A,1040.40,936.36,104.04,false");
        assertThat(report.notes())
                .anyMatch(note -> note.contains("history is short"))
                .anyMatch(note -> note.contains("none is possible"));
    }

    @Test
    void laterDataChangesNothing() {
        spend("cms-64,6,5A,medicaid,fmap,", "2024Q1", 500, 900, 800, 700, 950, 850);
        Document before = run("cms-37", "2025Q2");
        spend("cms-64,6,5A,medicaid,fmap,", "2025Q3", 99999);
        spend("cms-64,6,8,medicaid,fmap,", "2025Q3", 99999);

        Document after = run("cms-37", "2025Q2");

        assertThat(after.data()).isEqualTo(before.data());
        assertThat(after.notes()).isEqualTo(before.notes());
    }

    @Test
    void anIncompleteLastQuarterIsLeftOut() {
        spend("cms-64,6,5A,medicaid,fmap,", "2025Q1", 1000);
        state.add(
                Tables.FEDERAL_ENTRY,
                "entry_date,quarter,rule,destination,summary_line,service_line,funding,rate_kind,amount",
                "2025-04-04,2025Q2,payment,cms-64,6,5A,medicaid,fmap,80");

        Document report = run("cms-37", "2025Q2");

        assertThat(Books.lines(report, "total_computable")).containsOnly("1000.00");
        assertThat(report.notes()).anyMatch(note -> note.contains("2025Q2 looks incomplete"));
    }

    @Test
    void eachFormHasItsOwnBenefitsAdministrationAndOverrides() {
        spend("cms-64,6,5A,medicaid,fmap,", "2025Q1", 1000);
        spend("cms-64,9A,5A,medicaid,fmap,", "2025Q1", -10);
        spend("cms-64-10,6,49,medicaid,administration,75", "2025Q1", 200);
        spend("cms-21,6,5,separate_chip,enhanced,", "2025Q1", 100);
        spend("cms-21,6,33,separate_chip,enhanced,", "2025Q1", 10);
        state.add(Tables.FORECAST_OVERRIDE, "forecast_section,line,quarter,total_computable,federal_share", """
                medicaid,5A,2025Q2,2000.00,
                medicaid,1B,2025Q2,500.00,
                separate_chip,5,2025Q2,300.00,299.00
                administration,49,2025Q2,,""");
        String columns = "section,line,total_computable,federal_share,projected_amount,is_overridden";

        assertThat(Books.lines(run("cms-37", "2025Q1"), columns))
                .startsWith(
                        "medicaid,1B,500.00,300.00,0.00,true",
                        "medicaid,5A,2000.00,1200.00,1000.00,true",
                        "medicaid,collections,-10.00,-6.00,-10.00,false",
                        "administration,49,200.00,150.00,200.00,false",
                        "medicaid,5A,1000.00,600.00,1000.00,false");
        assertThat(Books.lines(run("cms-21b", "2025Q1"), columns))
                .startsWith(
                        "separate_chip,5,300.00,299.00,100.00,true", "chip_administration,33,10.00,7.20,10.00,false");
    }

    @Test
    void theBackTestDoesNotSeeTheQuarterThatItProjects() {
        spend("cms-64,6,5A,medicaid,fmap,", "2023Q4", 7, 400, 800, 800, 800, 500);

        // The method gives half of 400 and half of the mean, 700: that is 550.
        assertThat(Books.lines(
                        run("forecast-backtest", "2025Q1"),
                        "form,quarters_ahead,actual_amount,method_line_error,baseline_line_error"))
                .containsExactly("cms-37,1,500.00,10,20");
    }

    @Test
    void withNoRateAtAllItStops() {
        spend("cms-64,6,5A,medicaid,fmap,", "2021Q1", 1000);

        assertThatThrownBy(() -> run("cms-37", "2021Q1")).hasMessageContaining("No match rate is loaded for 2021Q2");
    }

    private void spend(String series, String firstQuarter, int... amounts) {
        state.add(
                Tables.FEDERAL_ENTRY,
                "entry_date,quarter,rule,destination,summary_line,service_line,funding,rate_kind,match_rate,amount",
                IntStream.range(0, amounts.length)
                        .mapToObj(index -> {
                            Quarter quarter = Quarter.parse(firstQuarter).plus(index);
                            return quarter.lastDay() + "," + quarter + ",payment," + series + "," + amounts[index];
                        })
                        .collect(joining("\n")));
    }

    private Document run(String id, String period) {
        return Books.run(state, id, period, Map.of());
    }
}
