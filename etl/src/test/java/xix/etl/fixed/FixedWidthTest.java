package xix.etl.fixed;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.etl.Inbound;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kinds;
import xix.etl.mapping.Mapping;
import xix.etl.survey.Survey;
import xix.model.claim.Capitation;

class FixedWidthTest {
    private static final String MAPPING = """
            files:
              - name: tape
                fixed_width:
                  record_length: 20
                  record_type: {at: 1, data: D, others: [H, T]}
                  fields:
                    paid_date: {at: 2-9, from: H}
                    payment_id: 2-3
                    member_id: 4-6
                    mco_id: 7-8
                    coverage_month: 9-14
                    amount: {at: 15-20, decimals: 2, sign: overpunch}
                  trailer: {type: T, count: 2-4, total: {at: 5-10, decimals: 2}, total_of: amount}
                records:
                  - kind: capitation
            """;
    private static final String TAPE = "H20250107\nDC1007P120250101234E\nDC2008P120250100120}\nT002011145\n";

    @TempDir
    Path folder;

    @Test
    void linesAndEbcdicBlocksReadAlike() {
        Inbound inbound = new Inbound(folder);
        byte[] blocks = TAPE.lines().map("%-20s"::formatted).collect(joining()).getBytes(Charset.forName("IBM037"));
        List<Capitation> expected = List.of(payment("C1", "007", "123.45"), payment("C2", "008", "-12.00"));

        assertThat(inbound.read(Kinds.CAPITATION, inbound.write("a", TAPE), mapping(MAPPING)))
                .extracting(Arrival::row)
                .isEqualTo(expected);
        assertThat(inbound.read(
                        Kinds.CAPITATION,
                        inbound.write("b", blocks),
                        mapping(MAPPING.replace("      record_length", "      encoding: ebcdic\n      record_length"))))
                .extracting(Arrival::row)
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T003011145 | is 3 in the trailer's count, but the records give 2",
                "T002011146 | is 111.46 in the trailer's total, but the records give 111.45",
                "'' | the file ends without one"
            })
    void aWrongTrailerLoadsNothing(String trailer, String reason) {
        Survey survey =
                Inbound.survey(new Inbound(folder).write("a", TAPE.replace("T002011145", trailer)), mapping(MAPPING));

        assertThat(survey.readings()).isEmpty();
        assertThat(survey.unknown().get(0).reason()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "SEPARATE, 01234-, -12.34",
        "SEPARATE, +01234, 12.34",
        "SEPARATE, 12.5, 12.5",
        "OVERPUNCH, 01234R, -123.49",
        "LEADING_OVERPUNCH, }1234, -12.34",
        "LEADING_OVERPUNCH, A1234, 112.34"
    })
    void signsAndImpliedDecimals(FixedField.Sign sign, String text, String number) {
        assertThat(new FixedField("n", 1, text.length(), 2, sign, "")
                        .read(new FixedRecord(1, text, new byte[0], false)))
                .isEqualTo(number);
    }

    @Test
    void aPackedNumberIsReadFromItsBytes() {
        assertThat(new FixedField("n", 1, 3, 2, FixedField.Sign.PACKED, "")
                        .read(new FixedRecord(1, "...", new byte[] {0x12, 0x34, 0x5D}, false)))
                .isEqualTo("-123.45");
    }

    private Mapping mapping(String text) {
        return Mapping.named(new Inbound(folder).write("tape.yaml", text).toString());
    }

    private static Capitation payment(String id, String member, String amount) {
        return new Capitation(
                id, member, "P1", YearMonth.of(2025, 1), LocalDate.of(2025, 1, 7), new BigDecimal(amount), null);
    }
}
