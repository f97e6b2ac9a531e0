package xix.reports.surs.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import xix.model.ShippedData;
import xix.model.period.Period;
import xix.reports.Books;
import xix.reports.Reporting;
import xix.reports.Scene;
import xix.reports.codes.CodedSql;
import xix.reports.document.Document;

/** In scenes.txt each rule has its hits, named after the arrow with their dollars, among near misses. */
class RulesTest {
    @TempDir
    Path folder;

    static List<String> rules() {
        return RuleBook.shipped();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void findsItsHitsAndNoNearMiss(String id) {
        String scenes = ShippedData.text(RulesTest.class, "scenes.txt");
        assertThat(scenes).contains("== " + id + "\n");
        String[] scene = scenes.split("== " + id + "\n", -1)[1].split("\n\n", -1)[0].split("> ", -1);
        Rule rule = Rule.parse(id, id, RuleBook.shippedText(id));
        Attribution found = new Attribution();
        try (Reporting reporting = Scene.in(folder, scene[0]).publish().open()) {
            CodedSql sql =
                    new CodedSql(reporting.request(Period.parse("2025", Month.JULY))).with(Map.of("state_code", "ND"));
            assertThat(Loaded.read(sql).obstacleTo(rule)).isEmpty();
            Findings.run(rule, sql.with(rule.parameters()), found);
        }
        assertThat(found.findings().stream()
                        .map(one -> Stream.of(one.recordId(), one.providerId(), one.memberId())
                                        .filter(Objects::nonNull)
                                        .findFirst()
                                        .orElseThrow()
                                + " " + one.amount()))
                .containsExactly(scene[1].strip().split(", ", -1));
    }

    @Test
    void aDollarCountsUnderTheFirstRuleThatFindsIt() {
        Document report = findings("""
member member_id=M death_date=2025-03-10
eligibility_span member_id=M start_date=2025-01-01 end_date=2025-03-05
line A service_from=2025-03-11
line B service_from=2025-03-08 paid_amount=30.00
line B service_from=2025-03-12 paid_amount=50.00 line_number=2""");

        assertThat(Books.lines(report, "rule,record_id,amount,also_found_by"))
                .containsExactly(
                        "service-after-death,A,100.00,not-enrolled",
                        "service-after-death,B,50.00,not-enrolled",
                        "not-enrolled,B,30.00,");
    }

    @Test
    void aRuleThatLacksItsDataSaysSo() {
        Document report = findings("line A");

        assertThat(report.data().rows()).isEmpty();
        assertThat(report.cautions())
                .contains(
                        "Not run: excluded-provider needs HHS-OIG's exclusion list.",
                        "Not run: not-enrolled needs eligibility for the period.");
    }

    @Test
    void aStatesCopyAndItsOwnCodesTakeThePlaceOfTheShippedOnes() throws IOException {
        own(
                "leave-days-over-limit",
                RuleBook.shippedText("leave-days-over-limit")
                        .replace("hospital_days: 5", "hospital_days: 3")
                        .replace("\n", "\r\n"));

        assertThat(Books.lines(findings("""
value_set value_set=hospital_leave_revenue first_code=0180
value_set value_set=hospital_leave_revenue first_code=');--
line A revenue_code=0180 units=4
line B revenue_code=0185 units=9 member_id=Z"""), "record_id,amount")).containsExactly("A,25.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
kind: lead    | kind: fraud     | kind: "fraud" is not allowed. Use one of: overpayment, lead
needs: [codes] | needs: [code]  | needs: "code" is not allowed. Use any of:
in transport} | in transprot}   | Did you mean transport?
:days         | :day            | Did you mean days?
""")
    void aMistakeInARuleNamesItsFile(String right, String wrong, String message) throws IOException {
        own("mine", RuleBook.shippedText("ride-to-nowhere").replace(right, wrong));

        assertThatThrownBy(() -> findings("line A")).hasMessageContainingAll("rules/mine.sql", message);
    }

    private void own(String id, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("rules")).resolve(id + ".sql"), text);
    }

    private Document findings(String scene) {
        return Books.run(Scene.in(folder, scene), "surs-findings", "2025", Map.of());
    }
}
