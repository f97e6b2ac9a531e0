package xix.etl.extract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static xix.etl.Inbound.CLAIMS;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import xix.etl.Inbound;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kinds;
import xix.etl.mapping.Mapping;
import xix.etl.survey.Survey;
import xix.model.claim.AdjudicatedLine;
import xix.model.member.MemberIdentity;

class ExtractTest {
    private static final String MEMBERS =
            "member_id,last_name,birth_date\n0001,Peña,1988-04-02\n0002,\"O'Neil, \"\"Jr\"\"\",1979-11-23\n";

    private Inbound inbound;

    @BeforeEach
    void emptyFolder(@TempDir Path folder) {
        inbound = new Inbound(folder);
    }

    static Stream<byte[]> untidyMembers() {
        return Stream.of(
                MEMBERS.getBytes(UTF_8),
                ("\uFEFF" + MEMBERS.replace("\n", "\r\n")).getBytes(UTF_8),
                MEMBERS.replace("\n", "\r").strip().getBytes(Charset.forName("windows-1252")),
                MEMBERS.getBytes(StandardCharsets.UTF_16),
                MEMBERS.getBytes(StandardCharsets.UTF_16LE),
                "Members\nRun 2025-04-01\n\nMember ID;LAST NAME;Birth-Date\n;;\n=\"0001\"; Peña ;4/2/1988\n'0002;O'Neil, \"Jr\";11/23/1979\nTotal;2;\n"
                        .getBytes(UTF_8),
                "member_id\tlast_name\tbirth_date\tcounty\n0001\tPeña\t19880402\tNULL\n0002\tO'Neil, \"Jr\"\t19791123\n(2 rows affected)\n"
                        .getBytes(UTF_8),
                "member_id|last_name|birth_date\n0001|Peña|1988-04-02|\nmember_id|last_name|birth_date\n0002|O'Neil, \"Jr\"|1979-11-23|\n"
                        .getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("untidyMembers")
    void aFileAsPeopleSaveItReadsAsTheCleanOne(byte[] content) {
        assertThat(inbound.read(Kinds.MEMBERS, inbound.write("export.txt", content), Mapping.NONE))
                .extracting(Arrival::row)
                .containsExactly(
                        new MemberIdentity(
                                "0001",
                                "Peña",
                                null,
                                LocalDate.parse("1988-04-02"),
                                null,
                                null,
                                null,
                                false,
                                null,
                                null,
                                null),
                        new MemberIdentity(
                                "0002",
                                "O'Neil, \"Jr\"",
                                null,
                                LocalDate.parse("1979-11-23"),
                                null,
                                null,
                                null,
                                false,
                                null,
                                null,
                                null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "A,1,dental,paid,M,2025-01-02,31/02/2025,5 | paid_date: \"31/02/2025\" is not a date. Use 2025-02-28 or 02/28/2025.",
                "A,1,dental,paid,M,2025-01-02,,5 | paid_date: it is blank on a paid line",
                "A,1,dental,maybe,M,2025-01-02,2025-01-09,5 | status: \"maybe\" is not allowed. Use paid, pended, denied",
                "A,1,dental,paid,,2025-01-02,2025-01-09,5 | member_id: it is blank",
                "2.50E+12,1,dental,paid,M,2025-01-02,2025-01-09,5 | claim_id: \"2.50E+12\" is an identifier that Excel has rounded",
                "A,1,dental,paid,M,2025-01-02,2025-01-09,1,250.00 | row: it has 9 cells and the header has 8",
                "A,1,dental,paid,M,2025-01-02,2025-01-09 | row: it has 7 cells and the header has 8",
                "A,1,dental,paid,\"M,2025-01-02,2025-01-09,5 | row: a quote opens a cell and nothing closes it"
            })
    void aBadRowIsExplainedAndItsNeighboursAreRead(String row, String reason) {
        String good = "B,1,dental,paid,\"M\",2025-01-02,2025-01-09,7\n";
        List<Arrival<AdjudicatedLine>> read = inbound.read(Kinds.CLAIMS, CLAIMS + good + row + "\n" + good);

        assertThat(read)
                .extracting(arrival -> arrival.source().sourceLine(), arrival -> arrival.row() != null)
                .containsExactly(tuple(2L, true), tuple(3L, false), tuple(4L, true));
        assertThat(read.get(1).problem()).startsWith(reason);
    }

    @Test
    void aQuotedCellMayHoldALineBreak() {
        assertThat(inbound.read(Kinds.PROVIDERS, "provider_id,name,county\nP1,\"Clinic\nEast\",Cass\nP2,Other,Ward\n"))
                .extracting(
                        arrival -> arrival.readRow().name(),
                        arrival -> arrival.source().sourceLine())
                .containsExactly(tuple("Clinic\nEast", 2L), tuple("Other", 4L));
    }

    @Test
    void aReasonNeverQuotesWhatIdentifiesAMember() {
        Arrival<MemberIdentity> bad = inbound.read(Kinds.MEMBERS, "member_id,birth_date\n0001,1988-02-31\n")
                .get(0);

        assertThat(bad.problem())
                .startsWith("birth_date: the value is not a date")
                .doesNotContain("1988");
        assertThat(bad.content()).isEqualTo("member_id=0001; birth_date=1988-02-31");
    }

    @Test
    void aMalformedCodeLoadsWithAWarning() {
        Arrival<AdjudicatedLine> line = inbound.read(
                        Kinds.CLAIMS,
                        CLAIMS.strip() + ",ndc,mco_id\nA,1,vision,paid,M,2025-01-02,2025-01-09,5,123,NULL\n")
                .get(0);

        assertThat(line.amount()).isEqualTo("5.00");
        assertThat(line.readRow().header().isEncounter()).isFalse();
        assertThat(line.warnings())
                .extracting(warning -> warning.warning().split(":", -1)[0])
                .containsExactly("claim_type", "ndc");
    }

    @Test
    void datesAreNotGuessedInAFileThatPutsTheDayFirst() {
        assertThat(
                        inbound.read(
                                Kinds.CLAIMS,
                                CLAIMS
                                        + "A,1,dental,paid,M,03/01/2025,10/01/2025,5\nB,1,dental,paid,M,28/01/2025,31/01/2025,5\n"))
                .extracting(Arrival::problem)
                .allMatch(Objects::nonNull)
                .first(org.assertj.core.api.InstanceOfAssertFactories.STRING)
                .contains("is ambiguous, because line 3 puts the day first");
    }

    @Test
    void anUnknownFileNamesTheNearestKindAndWhatItLacks() {
        Path file = inbound.write("members.csv", "claim_id,line_numbr,claim_type,member_id,birth_date,service_from\n");

        assertThat(Inbound.survey(file, Mapping.NONE).unknown())
                .singleElement()
                .extracting(Survey.Unknown::reason)
                .asString()
                .contains("The nearest is claims, but it lacks line_number (is it \"line_numbr\"?), status.");
    }

    @Test
    void aLineBeyondTheLimitIsRefused() {
        Path file = inbound.write("one-line.csv", "x".repeat(2_000_000));

        assertThatThrownBy(() -> Inbound.survey(file, Mapping.NONE))
                .hasMessageContaining("one-line.csv line 1: the line is longer than the limit");
    }
}
