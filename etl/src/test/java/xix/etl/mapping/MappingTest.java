package xix.etl.mapping;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import xix.etl.Inbound;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kinds;
import xix.etl.survey.Survey;
import xix.model.claim.AdjudicatedLine;
import xix.model.member.Span;

class MappingTest {
    private Inbound inbound;

    @BeforeEach
    void emptyFolder(@TempDir Path folder) {
        inbound = new Inbound(folder);
    }

    @Test
    void aStateMapsItsOwnColumnsAndCodes() {
        Mapping mapping = mapping("""
                files:
                  - name: paid claims
                    records:
                      - kind: claims
                        when: {column: REC, in: 01}
                        columns:
                          claim_id: ICN
                          line_number: {value: 1}
                          claim_type: {column: TYPE, codes: {D: dental}, otherwise: professional}
                          status: {column: STAT, codes: {01: paid, N: denied}}
                          service_from: &day {column: DOS, date: dd.MM.yyyy}
                          paid_date: *day
                          paid_amount: {product: [CENTS, {value: 0.01}]}
                """);
        Path file = inbound.write(
                "x.txt",
                "REC|ICN|TYPE|STAT|member_id|DOS|CENTS\n01|007|d|01|M|03.01.2025|1250\n99||||||\n01|008|X|N|M|04.01.2025|0\n");

        assertThat(inbound.read(Kinds.CLAIMS, file, mapping))
                .extracting(arrival -> arrival.row() == null ? "skipped " + arrival.problem() : describe(arrival.row()))
                .containsExactly(
                        "007 dental PAID 2025-01-03 12.50", "skipped null", "008 professional DENIED 2025-01-04 0.00");
    }

    @Test
    void synpufPaysAnInpatientStayItsPerDiemAndIsNotTakenForOutpatient() {
        String procedures =
                IntStream.rangeClosed(1, 45).mapToObj(n -> ",HCPCS_CD_" + n).collect(joining());
        Path file = inbound.write(
                "stays.csv",
                "DESYNPUF_ID,CLM_ID,SEGMENT,CLM_FROM_DT,CLM_THRU_DT,PRVDR_NUM,CLM_PMT_AMT,NCH_PRMRY_PYR_CLM_PD_AMT,AT_PHYSN_NPI,CLM_ADMSN_DT,CLM_PASS_THRU_PER_DIEM_AMT,CLM_UTLZTN_DAY_CNT,CLM_DRG_CD"
                        + procedures + "\nB1,77,1,20090301,20090304,H1,4000.00,0.00,,20090301,20.00,3,217"
                        + ",".repeat(45) + "\n");

        assertThat(inbound.read(Kinds.CLAIMS, file, Mapping.named("synpuf")))
                .extracting(arrival -> describe(arrival.row()))
                .containsExactly("77-1 inpatient PAID 2009-03-04 4060.00");
    }

    @Test
    void oneRowCanGiveSeveralLines() {
        Mapping mapping = mapping("""
                files:
                  - name: wide claims
                    records:
                      - kind: claims
                        repeat: 3
                        when: {column: "AMT{n}", above: 0}
                        columns: {line_number: {value: "{n}"}, paid_amount: "AMT{n}", modifiers: {join: "MOD{1..4}"}}
                """);
        Path file = inbound.write(
                "x.csv",
                "claim_id,claim_type,status,member_id,service_from,paid_date,MOD1,MOD2,AMT1,AMT2,AMT3\nA,dental,paid,M,20250102,20250110,25,UD,5,,7\n");

        assertThat(inbound.read(Kinds.CLAIMS, file, mapping))
                .extracting(arrival -> arrival.readRow().lineNumber() + " " + arrival.amount() + " "
                        + arrival.readRow().service().modifiers())
                .containsExactly("1 5.00 25 UD", "3 7.00 25 UD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"person_id", "patient_id"})
    void tuvaEligibilityGivesMembersAndSpansInBothLayouts(String person) {
        Path file = inbound.write(
                "eligibility.csv",
                person
                        + ",member_id,gender,birth_date,enrollment_start_date,enrollment_end_date\n10,,female,1945-05-16,2016-01-01,2018-10-31\n");
        Mapping tuva = Mapping.named("tuva");

        assertThat(inbound.read(Kinds.MEMBERS, file, tuva))
                .extracting(arrival ->
                        arrival.readRow().memberId() + arrival.readRow().sex())
                .containsExactly("10F");
        assertThat(inbound.read(Kinds.ELIGIBILITY, file, tuva))
                .extracting(Arrival::row)
                .containsExactly(new Span(
                        "10", LocalDate.parse("2016-01-01"), LocalDate.parse("2018-10-31"), "TUVA", null, null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{kind: claim} | line 3: there is no kind \"claim\". Did you mean claims?",
                "{kind: claims, columns: {paid_amnt: X}} | line 3: there is no column of claims named \"paid_amnt\". Did you mean paid_amount?",
                "{kind: claims, columns: {status: {colum: X}}} | line 3: there is no key \"colum\". Did you mean column?",
                "{kind: claims, columns: {status: X, status: Y}} | line 3: \"status\" is given twice",
                "{kind: claims, when: {column: X, matches: '('}} | line 3: this is no regular expression",
                "{kind: claims, columns: {status: &a {first: [*a]}}} | refers to itself",
                "{kind: claims | Check the indentation"
            })
    void aMistakeNamesItsLineAndTheRemedy(String records, String message) {
        assertThatThrownBy(() -> mapping("files:\n  - name: x\n    records: " + records + "\n"))
                .hasMessageStartingWith("state.yaml")
                .hasMessageContaining(message);
    }

    private Mapping mapping(String text) {
        return Mapping.named(inbound.write("state.yaml", text).toString());
    }

    private static String describe(AdjudicatedLine line) {
        return String.join(
                " ",
                line.header().claimId(),
                line.header().claimType(),
                line.adjudication().status().name(),
                String.valueOf(line.adjudication().paidDate()),
                line.adjudication().paidAmount().toPlainString());
    }

    @Test
    void cmsRatesAreReadByPosition() {
        String row = "    99001000101" + "12025" + "PILL      " + " ".repeat(18) + "00002500000" + " ".repeat(27);
        Survey survey = Inbound.survey(inbound.write("ura.txt", row + "0\n"), Mapping.named("cms-ura"));
        assertThat(survey.readings().get(0).open("1-1").map(arrival -> String.valueOf(arrival.row())))
                .singleElement()
                .asString()
                .contains("99001000101", "2025Q1", "2.5", "PILL");
    }
}
