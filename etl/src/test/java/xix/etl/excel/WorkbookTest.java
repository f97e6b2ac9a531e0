package xix.etl.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static xix.etl.Sheets.DATE;
import static xix.etl.Sheets.OWN_DATE;
import static xix.etl.Sheets.PADDED;
import static xix.etl.Sheets.PERCENT;
import static xix.etl.Sheets.PLAIN;
import static xix.etl.Sheets.number;
import static xix.etl.Sheets.texts;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.etl.Inbound;
import xix.etl.Sheets;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kinds;
import xix.etl.mapping.Mapping;
import xix.etl.survey.Survey;
import xix.model.claim.Capitation;

class WorkbookTest {
    private static final String HEADER = texts("mco_id,member_id,coverage_month,paid_date,payment_id,amount");
    private static final String START = texts("MCO1,M1,2025-01,2025-01-07");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"false, 45658, 45664.75", "true, 44196, 44202.75"})
    void cellsAreReadAsTheyAreMeant(boolean countsFrom1904, String month, String day) throws IOException {
        Path file = write(
                countsFrom1904,
                List.of(List.of(
                        HEADER,
                        texts("MCO1") + number(42, PADDED) + number(month, OWN_DATE) + number(day, DATE)
                                + number("2.50070000012E+12", PLAIN) + "<c><f>A1*2</f><v>1018.0999999999999</v></c>")));

        assertThat(new Inbound(folder).read(Kinds.CAPITATION, file, Mapping.NONE))
                .extracting(Arrival::row)
                .containsExactly(new Capitation(
                        "2500700000120",
                        "00042",
                        "MCO1",
                        YearMonth.of(2025, 1),
                        LocalDate.of(2025, 1, 7),
                        new BigDecimal("1018.10"),
                        null));
    }

    @Test
    void aPercentCellIsInPercent() throws IOException {
        Path file = write(
                false,
                List.of(List.of(
                        texts("start_date,end_date,fmap,enhanced_fmap"),
                        texts("2024-10-01,2025-09-30")
                                + number("0.50970000000000004", PERCENT)
                                + number(65.68, PLAIN))));

        assertThat(new Inbound(folder)
                        .read(Kinds.MATCH_RATES, file, Mapping.NONE)
                        .get(0)
                        .readRow()
                        .fmap())
                .isEqualByComparingTo("50.97");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<c><v>1234567890123450</v></c><c><v>5</v></c> | is an identifier that Excel has rounded",
                "<c t=\"e\"><v>#REF!</v></c><c><v>5</v></c> | is an Excel error",
                "<c><v>1</v></c><c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c> | is an Excel error",
                "<c><v>1</v></c><c><f>A1*2</f><v></v></c> | is a formula with no saved result"
            })
    void aLostValueIsNeverGuessed(String cells, String reason) throws IOException {
        Path file = write(false, List.of(List.of(HEADER, START + cells)));

        assertThat(new Inbound(folder)
                        .read(Kinds.CAPITATION, file, Mapping.NONE)
                        .get(0)
                        .problem())
                .contains(reason);
    }

    @Test
    void notesArePassedOverButDataWithoutAHeaderIsNot() throws IOException {
        String payment = START + texts("C1,5");
        Survey survey = Inbound.survey(
                write(
                        false,
                        List.of(List.of(texts("Prepared by Finance")), List.of(HEADER, payment), List.of(payment))),
                Mapping.NONE);

        assertThat(survey.readings()).singleElement().satisfies(reading -> {
            assertThat(reading.file().name()).isEqualTo("book [S2]");
            assertThat(reading.notes()).singleElement().asString().startsWith("book [S1] has no header");
        });
        assertThat(survey.unknown())
                .extracting(unknown -> unknown.file().name())
                .containsExactly("book [S3]");
    }

    private Path write(boolean countsFrom1904, List<List<String>> sheets) throws IOException {
        return new Inbound(folder).write("book", Sheets.workbook(countsFrom1904, sheets));
    }
}
