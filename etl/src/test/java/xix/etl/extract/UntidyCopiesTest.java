package xix.etl.extract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import xix.etl.Inbound;
import xix.etl.Packed;
import xix.etl.Sheets;
import xix.etl.file.Inbox;
import xix.etl.file.Staging;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kinds;
import xix.etl.mapping.Mapping;
import xix.etl.survey.Inspection;
import xix.etl.survey.Survey;

class UntidyCopiesTest {
    private static final String TWO_LINES = Inbound.CLAIMS
            + "A,1,dental,paid,M,2025-01-02,2025-01-09,5.25\nB,1,dental,paid,M,2025-01-02,2025-01-09,7\n";

    @TempDir
    Path folder;

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../sample-extracts/sample"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void untidyCopiesOfTheSampleReadAsTheCleanOnes(Path sample) throws IOException {
        String clean = Files.readString(sample);
        String american =
                clean.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$2/$3/$1").replaceAll(",(\\d+\\.\\d\\d)\\b", ",\\$$1");
        List<byte[]> copies = List.of(
                ("Monthly export\r\n\r\n" + american.replace(',', ';').replace("\n", "\r\n\r\n") + "Total\r\n")
                        .getBytes(StandardCharsets.UTF_16),
                ("\uFEFF" + clean.replace(',', '\t')).getBytes(Charset.forName("UTF-32LE")),
                clean.replace(',', '|').getBytes(Charset.forName("UTF-32BE")),
                clean.replaceAll("(?m)(?<=^|,)([1-9]\\d{2,})(?=,)", "$1.0").getBytes(UTF_8),
                Packed.zip(Map.of("in/copy.gz", Packed.gzip(clean.getBytes(UTF_8)))),
                Sheets.workbook(
                        false,
                        List.of(
                                List.of(Sheets.texts("Notes")),
                                clean.lines().map(UntidyCopiesTest::typedCells).toList())));

        List<Object> expected = rows(sample);
        assertThat(expected).hasSize((int) clean.lines().count() - 1).doesNotContainNull();
        for (byte[] copy : copies) {
            assertThat(rows(new Inbound(folder).write("copy", copy))).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",,,,,,,12.25 | 2 | 0 | 0", ",,,,,,,12.26 | 3 | 1 | 0", "Total,,,,,,,12.25 | 2 | 0 | 0",
                "Total,,,,,,,20.00 | 3 | 0 | 1", "(3 rows affected) | 3 | 0 | 1", "C,,,,,,,12.25 | 3 | 1 | 0"
            })
    void aTotalRowIsCheckedAgainstTheRows(String row, long records, long errors, long warnings) {
        Inspection inspection =
                inspect(new Inbound(folder).write("a", TWO_LINES + row + "\n")).get(0);

        assertThat(List.of(inspection.records(), inspection.errors(), inspection.warnings()))
                .containsExactly(records, errors, warnings);
    }

    @ParameterizedTest
    @CsvSource({"01/09/2025, 1", "01/29/2025, 0"})
    void aDateThatNothingShowsToBeMonthFirstWarns(String paid, int warnings) {
        assertThat(new Inbound(folder)
                        .read(Kinds.CLAIMS, Inbound.CLAIMS + "A,1,dental,paid,M,01/02/2025," + paid + ",5\n")
                        .get(0)
                        .warnings())
                .hasSize(warnings);
    }

    @Test
    void aTotalIsNotAProvider() {
        assertThat(new Inbound(folder).read(Kinds.PROVIDERS, "provider_id,name\n1,Total Care\nTotal,1\n"))
                .extracting(Arrival::key)
                .containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234 | 2 | false",
                "1,234 | 0,5 | false",
                "1.234 | 0,5 | false",
                "1,234 | 0.5 | true",
                "1.234 | 2 | true"
            })
    void aSemicolonFileMustShowItsDecimalMark(String factor, String other, boolean isRead) {
        String text = "procedure_code;ndc;factor\nJ1885;99002000201;" + factor + "\nJ1886;99002000201;" + other + "\n";

        assertThat(inspect(new Inbound(folder).write("a", text)).get(0).messages().stream()
                        .noneMatch(message -> message.contains("ambiguous")))
                .isEqualTo(isRead);
    }

    @Test
    void straysAreExplainedAndOldWorkbooksStopALoad() {
        byte[] noise = new byte[5_000];
        new Random(1).nextBytes(noise);
        byte[] encrypted = "\uCFD0\uE011EncryptedPackage".getBytes(StandardCharsets.UTF_16LE);

        assertThat(Stream.of(
                                "%PDF-1.7".getBytes(UTF_8),
                                noise,
                                new byte[2_000_000],
                                Arrays.copyOf(encrypted, 4),
                                encrypted)
                        .map(content -> Inbound.survey(new Inbound(folder).write("a.csv", content), Mapping.NONE)
                                .unknown()
                                .get(0)))
                .extracting(unknown -> unknown.reason().substring(6, 21), Survey.Unknown::isLikeAnExtract)
                .containsExactly(
                        tuple("it is a documen", false),
                        tuple("it is not text,", false),
                        tuple("it is not text,", false),
                        tuple("it is an .xls, ", true),
                        tuple("it is encrypted", true));
    }

    private static String typedCells(String line) {
        return Stream.of(line.replaceAll(",+$", "").split(",", -1))
                .map(cell -> {
                    if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
                        return Sheets.number(LocalDate.parse(cell).toEpochDay() + 25_569, Sheets.DATE);
                    }
                    return cell.matches("(0\\.|[1-9]\\d*\\.?)\\d*")
                            ? Sheets.number(Double.valueOf(cell), Sheets.PLAIN)
                            : Sheets.texts(cell);
                })
                .collect(joining());
    }

    private List<Inspection> inspect(Path file) {
        return Inspection.ofDelivered(
                Inbox.list(List.of(file), null).get(0).file(),
                new Staging(folder.resolve("staging")),
                one -> Inspection.of(one, Mapping.NONE));
    }

    private List<Object> rows(Path file) {
        return inspect(file).stream()
                .flatMap(inspection -> inspection.readings().stream())
                .flatMap(reading -> reading.open(""))
                .<Object>map(Arrival::row)
                .toList();
    }
}
