package xix.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.model.XixException;

class ExtractFilesTest {
    @TempDir
    Path folder;

    @Test
    void theSameSeedGivesTheSameBytesAndAnotherDoesNot() throws IOException {
        Map<String, String> first = contents(1, "first");

        assertThat(contents(1, "again")).isEqualTo(first);
        assertThat(contents(2, "other").get("claims-2025Q2.csv")).isNotEqualTo(first.get("claims-2025Q2.csv"));
    }

    @Test
    void claimsAreFiledByQuarterPaidAndAgreeWithTheSummary() throws IOException {
        StateSummary summary = ExtractFiles.write(shape(1), folder);
        List<NamedCsvRecord> first = rows("claims-2025Q1.csv");
        List<NamedCsvRecord> last = rows("claims-2025Q2.csv");
        List<NamedCsvRecord> all = Stream.concat(first.stream(), last.stream()).toList();

        assertThat(first).allMatch(row -> row.getField("paid_date").matches("2025-0[123]-\\d\\d"));
        assertThat(last)
                .allMatch(row -> row.getField("paid_date").matches("2025-0[456]-\\d\\d|"))
                .anyMatch(row -> row.getField("status").equals("pended"));
        assertThat(all)
                .hasSize((int) summary.lines())
                .allMatch(row -> row.getField("paid_amount").matches("\\d+\\.\\d\\d"));
        assertThat(all.stream().map(row -> row.getField("is_family_planning")).distinct())
                .containsOnly("Y", "");
        assertThat(all.stream().map(row -> row.getField("claim_id")).distinct().count())
                .isEqualTo(summary.claims());
        assertThat(rows("members.csv")).hasSize((int) summary.members());
        assertThat(rows("providers.csv")).hasSize(summary.providers());
        assertThat(rows("capitation.csv")).hasSize((int) summary.capitationPayments());
    }

    @Test
    void extractsAlreadyInTheFolderAreLeftAlone() throws IOException {
        Path members = Files.writeString(folder.resolve("members.csv"), "the state's own");

        assertThatThrownBy(() -> ExtractFiles.write(shape(1), folder))
                .isInstanceOf(XixException.class)
                .hasMessageContaining("already holds members.csv");
        assertThat(members).hasContent("the state's own");
    }

    @Test
    void aFileInTheFoldersPlaceIsNamed() throws IOException {
        Path file = Files.createFile(folder.resolve("taken"));

        assertThatThrownBy(() -> ExtractFiles.write(shape(1), file))
                .isInstanceOf(XixException.class)
                .hasMessageContaining("taken is in the way");
    }

    private static StateShape shape(long seed) {
        return new StateShape(seed, 200, YearMonth.of(2025, 1), YearMonth.of(2025, 6));
    }

    private Map<String, String> contents(long seed, String name) throws IOException {
        ExtractFiles.write(shape(seed), folder.resolve(name));
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }

    private List<NamedCsvRecord> rows(String name) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(folder.resolve(name))) {
            return reader.stream().toList();
        }
    }
}
