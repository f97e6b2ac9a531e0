package xix.reports.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.reports.Books;
import xix.reports.Scene;
import xix.reports.TestWarehouse;
import xix.reports.document.Document;
import xix.reports.output.Format;

class SuppressionTest {
    @TempDir
    Path folder;

    @Test
    void aSmallCountTakesTheNextSmallestWithItAndTheTotalStands() {
        Document report = enrollment("2025-03", Map.of("A", 3, "B", 12, "C", 40));

        assertThat(Books.lines(report, "aid_category,member_months,suppressed"))
                .containsExactly("A,,true", "B,,true", "C,40,false");
        assertThat(TestWarehouse.text(Format.TABLE, report).replaceAll(" +", " "))
                .contains("Total 55");
    }

    @Test
    void twoSmallCountsThatSumToASmallOneTakeAThird() {
        assertThat(Books.lines(
                        enrollment("2025-03", Map.of("A", 1, "B", 9, "C", 11, "D", 30)), "member_months,suppressed"))
                .containsExactly(",true", ",true", ",true", "30,false");
    }

    @Test
    void aSmallTotalIsWithheldToo() {
        assertThat(TestWarehouse.text(Format.TABLE, enrollment("2025-03", Map.of("A", 7)))
                        .lines()
                        .filter(line -> line.startsWith("Total")))
                .allMatch(line -> !line.contains("7"))
                .isNotEmpty();
    }

    @Test
    void dollarsOfFewMembersAndConfidentialRebatesAreWithheld() {
        TestWarehouse state = Scene.in(folder, """
ledger_entry*30 entry_date=2025-03-01 kind=capitation amount=1 member_id=M service_category=A
ledger_entry*11 entry_date=2025-03-01 kind=capitation amount=1 member_id=M# service_category=B
ledger_entry*12 entry_date=2025-03-01 kind=capitation amount=1 member_id=M# service_category=C""");

        assertThat(Books.lines(
                        Books.run(state, "mars-expenditures", "2025", Map.of("public", "yes")),
                        "service_category,paid_amount"))
                .containsExactly("A,", "B,", "C,12.00");
        assertThat(Books.run(state, "mars-drugs", "2025", Map.of("public", "yes"))
                        .data()
                        .names())
                .doesNotContain("rebate", "net_cost", "net_per_fill");
        assertThat(Books.run(state, "mars-managed-care", "2025", Map.of("public", "yes"))
                        .sections())
                .extracting(section -> section.heading().title())
                .containsExactly("Managed care encounters");
    }

    private Document enrollment(String month, Map<String, Integer> members) {
        String scene = members.entrySet().stream()
                .map(category -> "member_month*%d member_id=%2$s# aid_category=%2$s month=%3$s\n"
                        .formatted(category.getValue(), category.getKey(), month))
                .collect(Collectors.joining());
        return Books.run(Scene.in(folder, scene), "mars-enrollment", month, Map.of("public", "yes"));
    }
}
