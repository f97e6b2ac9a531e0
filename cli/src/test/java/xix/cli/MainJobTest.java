package xix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.model.warehouse.Warehouse;
import xix.model.warehouse.WriterLock;

/** The committed sample from extracts to reports. Its README works out the expected figures. */
class MainJobTest {
    private static Terminal xix;
    private static Terminal.Answer load;

    @BeforeAll
    static void loadTheSample(@TempDir Path folder) {
        xix = new Terminal(folder.resolve("state's [new] data=1 é"));
        load = xix.csv("load", Terminal.SAMPLE);
    }

    @Test
    void theLoadEndsWithControlTotals() {
        assertThat(load.status()).as(load.err()).isZero();
        assertThat(load.rows())
                .contains("capitation.csv,capitation,3,3,0,0,3000.00,3000.00,0.00,0.00")
                .hasSize(11);
    }

    @Test
    void everyReportTiesToTheWorkedFigures() {
        assertThat(xix.total("mars-expenditures", "2025Q1", "paid_amount")).isEqualByComparingTo("18800.00");
        assertThat(xix.total("cms-64", "FFY2025Q2", "federal_share")).isEqualByComparingTo("10962.21");
        assertThat(xix.total("cms-64", "2025Q2", "total_computable")).isEqualByComparingTo("360.00");
        assertThat(xix.total("rebate-invoice", "2025Q1", "rebate_amount")).isEqualByComparingTo("226.50");
        assertThat(xix.csv("report", "reconciliation", "--period", "2025Q1").rows())
                .containsExactly(
                        "cms-64,18460.00", "cms-64-21,100.00", "cms-21,80.00", "state_only,80.00", "held,80.00");
    }

    @Test
    void aTraceLeadsFromAFormToItsSourceLines() {
        assertThat(xix.run("trace", "summary", "--period", "2025Q1", "--line", "11", "--column", "B")
                        .out())
                .contains("capitation.csv", "$18,460.00 of total computable, with a federal share of $10,962.21");
    }

    @Test
    void theSameFilesAgainChangeNothing() {
        Terminal.Answer again = xix.csv("load", Terminal.SAMPLE);

        assertThat(again.rows()).contains("capitation.csv,capitation,3,0,3,0,3000.00,0.00,3000.00,0.00");
        assertThat(new Warehouse(xix.warehouse()).publicationNumbers()).containsExactly(1);
    }

    @Test
    void aFileOfUnknownKindStopsTheLoad(@TempDir Path inbound) throws IOException {
        Files.writeString(inbound.resolve("members.csv"), "member_id,birth_date\nNEW,2000-01-01\n");
        Files.writeString(inbound.resolve("paid.csv"), "claim_id,line_number,member_id,paid_amount\n");
        Terminal.Answer answer = xix.run("load", inbound);

        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.err())
                .contains(
                        "paid.csv line 1",
                        "nearest is claims",
                        "claim_type, service_from, status",
                        "Nothing was loaded");
        assertThat(xix.query("select count(*) from member where member_id = 'NEW'"))
                .containsExactly("0");
    }

    @Test
    void aSecondWriterIsToldToWait() {
        WriterLock first = new Warehouse(xix.warehouse()).lock();
        Terminal.Answer second = xix.run("load", Terminal.SAMPLE);
        first.close();

        assertThat(second.status()).isEqualTo(1);
        assertThat(second.err()).contains("wait");
    }

    @Test
    void theDemoRefusesAWarehouseThatHoldsOtherData() {
        Terminal.Answer demo = xix.run("demo");

        assertThat(demo.status()).isEqualTo(1);
        assertThat(demo.err()).contains("holds other data");
        assertThat(xix.warehouse().resolve("demo")).doesNotExist();
    }

    @Test
    void inspectChecksAFileWithoutAWarehouse() {
        assertThat(Terminal.bare("inspect", Terminal.SAMPLE.resolve("capitation.csv"), "--format", "csv")
                        .out()
                        .lines())
                .containsExactly(
                        "file,kind,records,amount,envelope,errors,warnings",
                        "capitation.csv,capitation,3,3000.00,ok,0,0");
    }
}
