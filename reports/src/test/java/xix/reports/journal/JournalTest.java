package xix.reports.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.model.Tables;
import xix.reports.Books;
import xix.reports.TestWarehouse;

class JournalTest {
    private static final String FEDERAL = "entry_date,quarter,destination,summary_line,service_line,match_rate,amount";
    private static final String COLUMNS = "week_start,week_end,account,debit,credit";

    @TempDir
    Path folder;

    @Test
    void weeklySharesSumToTheFormsRoundedShareWhateverThePeriod() {
        TestWarehouse state = new TestWarehouse(folder)
                .add(Tables.LEDGER_ENTRY, "entry_date,amount", "2025-01-03,10.01\n2025-01-10,10.01")
                .add(Tables.FEDERAL_ENTRY, FEDERAL, """
                        2025-01-03,2025Q1,cms-64,6,5A,50,10.01
                        2025-01-10,2025Q1,cms-64,6,5A,50,10.01""");
        List<String> second = List.of(
                "2025-01-05,2025-01-11,medicaid_federal,5.00,0.00",
                "2025-01-05,2025-01-11,medicaid_state,5.01,0.00",
                "2025-01-05,2025-01-11,cash,0.00,10.01");

        assertThat(Books.lines(Books.run(state, "journal", "2025Q1", Map.of()), COLUMNS))
                .startsWith("2025-01-01,2025-01-04,medicaid_federal,5.01,0.00")
                .containsSequence(second);
        assertThat(Books.lines(Books.run(state, "journal", "2025-01-05..2025-01-11", Map.of()), COLUMNS))
                .isEqualTo(second);
    }

    @Test
    void aPaymentLearnedAfterTheCloseWaitsInSuspenseForTheQuarterThatClaimsIt() {
        TestWarehouse state = new TestWarehouse(folder)
                .add(Tables.LEDGER_ENTRY, "entry_date,amount", "2025-03-31,100.00")
                .add(Tables.FEDERAL_ENTRY, FEDERAL, "2025-04-01,2025Q2,cms-64,7,5A,60,100.00");

        assertThat(Books.lines(Books.run(state, "journal", "2025", Map.of("week_ends", "friday")), COLUMNS))
                .containsExactly(
                        "2025-03-29,2025-03-31,closed_quarter_timing,100.00,0.00",
                        "2025-03-29,2025-03-31,cash,0.00,100.00",
                        "2025-04-01,2025-04-04,medicaid_federal,60.00,0.00",
                        "2025-04-01,2025-04-04,medicaid_state,40.00,0.00",
                        "2025-04-01,2025-04-04,closed_quarter_timing,0.00,100.00");
    }

    @Test
    void receivablesPostUnderTheStatesOwnCodes() {
        TestWarehouse state =
                Books.in(folder).add(Tables.JOURNAL_ACCOUNT, "account,account_code", "receivables,0012-AR");

        assertThat(Books.lines(
                        Books.run(state, "journal", "2025-05-11..2025-05-17", Map.of()),
                        "entry,account_code,debit,credit"))
                .endsWith(
                        "receivables,0012-AR,0.00,302.50",
                        "receivables,2300,300.00,0.00",
                        "receivables,1000,2.50,0.00");
    }

    @Test
    void aMissingRateStopsIt() {
        TestWarehouse state =
                new TestWarehouse(folder).add(Tables.FEDERAL_ENTRY, FEDERAL, "2025-04-01,2025Q2,cms-64,6,5A,,1.00");

        assertThatThrownBy(() -> Books.run(state, "journal", "2025-04", Map.of()))
                .hasMessageContaining("No match rate is loaded for 2025Q2");
    }
}
