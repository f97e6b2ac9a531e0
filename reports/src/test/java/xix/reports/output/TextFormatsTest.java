package xix.reports.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.reports.TestWarehouse;
import xix.reports.document.Document;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;
import xix.reports.result.ValueFormat;

class TextFormatsTest {
    private static final Result TYPED = new Result(
            List.of(
                    Field.text("id"),
                    Field.money("paid"),
                    new Field("rate", ValueFormat.PERCENT),
                    new Field("day", ValueFormat.DATE),
                    new Field("final", ValueFormat.FLAG)),
            List.of(
                    Row.of("007", new BigDecimal("-1.2E+5"), new BigDecimal("60.0000"), LocalDate.of(2025, 1, 2), true),
                    Row.of("a \"b\", c", new BigDecimal("0.125"), null, null, false)));

    @Test
    void csvIsPlainAndNeverRounds() {
        assertThat(TestWarehouse.text(Format.CSV, Document.of(TYPED, "paid")))
                .isEqualTo(
                        "id,paid,rate,day,final\n007,-120000.00,60,2025-01-02,true\n\"a \"\"b\"\", c\",0.125,,,false\n");
    }

    @Test
    void jsonKeepsIdentifiersAsStrings() {
        assertThat(TestWarehouse.text(Format.JSON, Document.of(TYPED))).isEqualTo("""
                [
                  {"id": "007", "paid": -120000.00, "rate": 60, "day": "2025-01-02", "final": true},
                  {"id": "a \\"b\\", c", "paid": 0.125, "rate": null, "day": null, "final": false}
                ]
                """);
    }

    @Test
    void jsonLosesNoColumnToASharedName() {
        Result twice = new Result(
                List.of(Field.text("a"), Field.text("a"), Field.text("a_2")), List.of(Row.of("x", "y", "z")));

        assertThat(TestWarehouse.text(Format.JSON, Document.of(twice)))
                .contains("{\"a\": \"x\", \"a_3\": \"y\", \"a_2\": \"z\"}");
    }

    @Test
    void csvDisarmsFormulasAndKeepsARowThatIsAllNull() {
        assertThat(TestWarehouse.text(Format.CSV, texts("=1+1", "+1", "-1+2", "@a", " =1", "-5.00", "a-b", null)))
                .isEqualTo("text\n'=1+1\n'+1\n'-1+2\n'@a\n' =1\n-5.00\na-b\n\"\"\n");
    }

    @Test
    void tableAlignsAndTotals() {
        assertThat(TestWarehouse.text(Format.TABLE, Document.of(TYPED.select(List.of("id", "paid", "rate")), "paid")))
                .isEqualTo("""
                        id                paid  rate
                        --------  ------------  ----
                        007       -120,000.000   60%
                        a "b", c         0.125
                        --------  ------------  ----
                        Total     -119,999.875
                        """);
    }

    @Test
    void tablePassesNoControlCharacterToTheTerminal() {
        assertThat(TestWarehouse.text(Format.TABLE, texts("a\033[2Jb\r\nc\u009b")))
                .endsWith("a\uFFFD[2Jb c\uFFFD\n");
    }

    @Test
    void aFailedWriteLeavesTheOldFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("report.csv"), "old");

        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left");
                }))
                .hasMessageContainingAll("report.csv", "No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("report.csv");
    }

    private static Document texts(String... values) {
        return Document.of(new Result(
                List.of(Field.text("text")),
                Stream.of(values).map(value -> Row.of(value)).toList()));
    }
}
