package xix.reports.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.model.Tables;
import xix.model.warehouse.Warehouse;
import xix.reports.Reporting;
import xix.reports.TestWarehouse;
import xix.reports.output.Format;

class CatalogueTest {
    private static final String SQL = "select kind, sum(amount) as paid from ledger_entry"
            + " where entry_date between :first_day and :last_day group by kind;";
    private static final String DESCRIPTION = """
            title: By kind
            date_basis: payment
            columns:
              kind: {heading: Kind}
              paid: {format: money, total: true}
            """;

    @TempDir
    Path folder;

    @Test
    void listsEveryShippedFolderWithoutAWarehouse() throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("src/main/resources/xix/reports/catalogue/shipped"))) {
            assertThat(Catalogue.of(new Warehouse(folder.resolve("absent")))
                            .listing()
                            .data()
                            .rows())
                    .extracting(row -> row.get(0))
                    .containsExactlyInAnyOrderElementsOf(entries.filter(Files::isDirectory)
                            .map(entry -> entry.getFileName().toString())
                            .toList());
        }
    }

    @Test
    void suggestsTheNearestReport() {
        assertThatThrownBy(() -> Catalogue.of(new Warehouse(folder)).report("cms64"))
                .hasMessageContaining("Did you mean cms-64?");
    }

    @Test
    void runsAStatesOwnReport() throws IOException {
        assertThat(run("own", SQL, DESCRIPTION)).isEqualTo("kind,paid\ncapitation,5.00\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: money       | format: dollars        | columns.paid.format: "dollars" is not allowed. Use one of: text,
            format: money       | format: text           | columns.paid.total: only numbers
            total: true         | total: 1               | columns.paid.total: 1 is not allowed. Use true or false
            heading: Kind       | format: count          | columns.kind.format: the query gives no number
            kind:               | sort:                  | columns.sort: the query gives no such column. Use one of: kind, paid
            kind: {heading: Kind} | # none               | columns.kind: the query's columns must each be listed once
            title: By kind      | titel: By kind         | titel: there is no such key. Use one of: title,
            date_basis: payment | summary: None          | date_basis: it is missing. Use one of: payment,
            title: By kind      | extends: own           | extends: own leads back
            date_basis: payment | title: Twice           | line 2 cannot be read as YAML
            """)
    void namesTheFileTheKeyAndWhatIsAllowed(String right, String wrong, String message) {
        assertThatThrownBy(() -> run("own", SQL, DESCRIPTION.replace(right, wrong)))
                .hasMessageContainingAll(
                        folder.resolve("reports/own/report.yaml").toString(), message);
    }

    @Test
    void namesTheFileOfAMistakeInSql() {
        assertThatThrownBy(() -> run("own", SQL.replace(":last_day", ":lastday"), DESCRIPTION))
                .hasMessageContainingAll("own/report.sql", "Did you mean last_day?");
    }

    @Test
    void letsNoFolderStandInForAShippedReport() {
        assertThatThrownBy(() -> run("cms-64", SQL, DESCRIPTION))
                .hasMessageContaining("has the name of another report");
    }

    @Test
    void keepsAStatesReportWhoseNameShippedLater() throws IOException {
        assertThat(run("rebate-audit", SQL, DESCRIPTION)).isEqualTo("kind,paid\ncapitation,5.00\n");
    }

    @Test
    void refusesALabelerCodeThatCouldMatchNothing() {
        assertThatThrownBy(() -> Catalogue.shipped().report("rebate-invoice").with(Map.of("labeler", "2")))
                .hasMessageContaining("\"2\" is not a labeler code of 5 digits");
    }

    private String run(String id, String sql, String description) throws IOException {
        Path report = Files.createDirectories(folder.resolve("reports").resolve(id));
        Files.writeString(report.resolve("report.sql"), sql);
        Files.writeString(report.resolve("report.yaml"), description);
        try (Reporting reporting = new TestWarehouse(folder)
                .add(Tables.LEDGER_ENTRY, "entry_date,kind,amount", "2025-01-01,capitation,5")
                .publish()
                .open()) {
            return TestWarehouse.text(Format.CSV, reporting.run(id, "2025"));
        }
    }
}
