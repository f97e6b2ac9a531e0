package xix.reports.surs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.reports.Books;
import xix.reports.Scene;
import xix.reports.TestWarehouse;
import xix.reports.document.Document;
import xix.reports.output.Format;

class StudyTest {
    private static final String PROVIDERS = "surs-provider-exceptions";
    private static final String PEERS = IntStream.rangeClosed(1, 9)
            .mapToObj(peer -> practice("P" + peer, "family", 20, ""))
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    @Test
    void aLeadHasItsReasonsAndItsDollarsAboveTheNorm() {
        List<String> rows = Books.lines(
                run(PROVIDERS, PEERS + practice("X", "family", 20, "procedure_code=99215 paid_amount=250.00")),
                "rank,provider_id,dollars_above_norm,reasons");

        assertThat(rows.get(0))
                .startsWith("1,X,3000.00,")
                .contains("Paid per member: $250.00 against a peer norm of $100.00.", "100% against a peer norm of");
        assertThat(rows.subList(1, 10)).allMatch(row -> row.endsWith(",0.00,Within its peers' limits."));
    }

    @Test
    void smallGroupsRollUpButNotPastTheirType() {
        String others = practice("rare", "allergy", 20, "") + practice("tiny", "family", 2, "paid_amount=9000.00")
                + practice("sole", "", 20, "paid_amount=9000.00").replace("physician", "hospice")
                + "line*20 U# billing_provider_id=unknown member_id=U#";

        assertThat(Books.lines(run(PROVIDERS, PEERS + others), "provider_id,peer_group,score,reasons"))
                .contains(
                        "P1,physician / family,0.00,Within its peers' limits.",
                        "rare,physician / all,0.00,Within its peers' limits.",
                        "tiny,physician / family,0.00,Too few members to compare.",
                        "sole,hospice / all,0.00,Too few peers to compare.",
                        "unknown,professional claims,0.00,Within its peers' limits.");
    }

    @Test
    void providersAreCountedFromFinalPaidClaimsThatStartInThePeriod() {
        Document report = run(PROVIDERS, """
line A billing_provider_id=007 claim_type=dental paid_amount=10.00
line B billing_provider_id=007 claim_type=dental paid_amount=20.00 service_from=2025-12-31
line B billing_provider_id=007 claim_type=dental paid_amount=1.00 service_from=2026-01-02 line_number=2
line C billing_provider_id=007 claim_type=pharmacy paid_amount=40.00 member_id=N
line D billing_provider_id=007 is_final=false
line E billing_provider_id=008 service_from=2024-12-31
line E billing_provider_id=008 line_number=2
line F billing_provider_id= paid_amount=320.00""");

        assertThat(TestWarehouse.text(Format.CSV, report).lines().skip(1))
                .containsExactly("1,007,,dental claims,0.00,Too few members to compare.,2,3,71.00,0.00");
        assertThat(report.notes()).anyMatch(note -> note.contains("1 claim, paid $320.00"));
    }

    @Test
    void sickerMembersExplainHigherPay() throws IOException {
        StringBuilder scene = new StringBuilder(PEERS + practice("X", "family", 60, "paid_amount=400.00")
                + "member_month*60 member_id=X-# month=2025-03 aid_category=DISABLED\n");
        for (int peer = 1; peer <= 9; peer++) {
            scene.append(
                    "line*120 W%1$d-# billing_provider_id=P%1$d member_id=W%1$d-#\nline*25 S%1$d-# billing_provider_id=P%1$d member_id=S%1$d-# paid_amount=400.00\nmember_month*25 member_id=S%1$d-# month=2025-03 aid_category=DISABLED\n"
                            .formatted(peer));
        }
        TestWarehouse state = Scene.in(folder, scene.toString());
        String study = "subject: billing_provider\nmeasures: {paid_per_member: {}}\n";

        assertThat(leads(state, study + "case_mix: false")).containsExactly("X");
        assertThat(leads(state, study)).isEmpty();
    }

    @Test
    void aSubjectIsComparedWithItsOwnPast() throws IOException {
        StringBuilder scene = new StringBuilder();
        for (String provider : List.of("A", "B", "C", "D", "E", "large", "X")) {
            int members = provider.equals("large") ? 75 : 15;
            for (String month : List.of("2024-10", "2024-11", "2024-12", "2025-03")) {
                scene.append("line*%d %s%s-# billing_provider_id=%2$s member_id=M# service_from=%3$s-10\n"
                        .formatted(provider.equals("X") && month.startsWith("2025") ? 75 : members, provider, month));
            }
        }

        assertThat(leads(
                        Scene.in(folder, scene.toString()), "subject: billing_provider\nmeasures: {yearly_growth: {}}"))
                .containsExactly("X");
    }

    @Test
    void aStudySetsItsSubjectItsOwnMeasuresAndItsLimits() throws IOException {
        TestWarehouse state = Scene.in(folder, """
line*6 A# prescriber_id=busy member_id=M# days_supply=90
line*6 B# prescriber_id=usual member_id=M# days_supply=30
line*6 C# prescriber_id=excused member_id=M# days_supply=90
line*3 D# prescriber_id=watched member_id=M# days_supply=90
line*3 E# prescriber_id=small member_id=M# days_supply=90""");
        String study = """
subject: prescriber
include: [watched]
exclude: [excused]
measures:
  long_fills: {of: lines, where: days_supply > 60, per: lines, limit: {method: fixed, value: 0.5}}
""";

        assertThat(leads(state, study)).containsExactly("busy", "watched");
        assertThat(leads(state, study.replace("value: 0.5", "value: 0.5, direction: low")))
                .containsExactly("usual");
    }

    @Test
    void aMemberWhoShopsLeads() {
        String scene = """
line*40 A# claim_type=pharmacy member_id=M# prescriber_id=D
line*40 B# claim_type=pharmacy member_id=M# prescriber_id=D service_from=2025-05-01
line*15 X# claim_type=pharmacy member_id=X prescriber_id=D# billing_provider_id=P# service_from=2025-03-##""";

        assertThat(Books.lines(run("surs-member-exceptions", scene), "member_id,providers,dollars_above_norm"))
                .containsExactly("X,15,1300.00");
    }

    @Test
    void aProfileLeadsToTheClaims() {
        TestWarehouse state = Scene.in(
                folder,
                PEERS + practice("X", "family", 20, "procedure_code=99215") + "line other billing_provider_id=X");
        Document profile = Books.run(state, "surs-profile", "2025", Map.of());

        assertThat(profile.heading().facts().get(0)).contains("provider X");
        assertThat(Books.lines(profile, "measure,value,peers,peers_below")).contains("top_visit_share,95.2%,10,90");
        assertThat(profile.charts()).hasSize(3);
        assertThat(Books.run(state, "surs-claims", "2025", Map.of("subject", "X", "measure", "top_visit_share"))
                        .data()
                        .rows())
                .hasSize(20);
    }

    @Test
    void everyShippedStudyRunsAndTheLibraryHasFiftyMeasures() {
        TestWarehouse state = Scene.in(folder, "line A rendering_provider_id=R prescriber_id=D");

        assertThat(StudyFile.SHIPPED)
                .allSatisfy(study -> assertThat(Books.run(state, "surs-claims", "2025", Map.of("study", study))
                                .data()
                                .rows())
                        .hasSize(1));
        assertThat(MeasureLibrary.listing().data().rows()).hasSizeGreaterThanOrEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
subject: doctor                                   | subject: "doctor" is not allowed. Use one of: billing_provider,
peer_groups: [[colour]]                           | peer_groups: "colour" is not allowed. Use any of: provider_type,
limit: {method: iqr}                              | limit.method: "iqr" is not allowed. Use one of: robust, classic
limit: {method: fixed}                            | limit.value: a fixed limit needs it
measures: {paid_per_membr: {}}                    | Did you mean paid_per_member?
measures: {paid_per_member: {weight: -1}}         | measures.paid_per_member.weight: -1 is not allowed. Use a number from 0 to 100
measures: {paid_per_month: {}}                    | measures.paid_per_month.per: months cannot be counted for a provider
measures: {mine: {of: lines, where: colour = 1}}  | measures.mine.where:
where: colour = 1                                 | , where:
minimum: {claims: 3}                              | minimum.claims: there is no such key. Use one of: members, visits
""")
    void aMistakeNamesTheFileTheKeyAndWhatIsAllowed(String wrong, String message) {
        assertThatThrownBy(() -> leads(Scene.in(folder, "line A"), "extends: providers\n" + wrong))
                .hasMessageContainingAll("studies/own.yaml", message);
    }

    private static String practice(String id, String specialty, int members, String more) {
        return "provider provider_id=%1$s provider_type=physician specialty=%2$s\nline*%3$d %1$s-# billing_provider_id=%1$s member_id=%1$s-# %4$s\n"
                .formatted(id, specialty, members, more);
    }

    private Document run(String id, String scene) {
        return Books.run(Scene.in(folder, scene), id, "2025", Map.of());
    }

    private List<String> leads(TestWarehouse state, String study) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("studies")).resolve("own.yaml"), study);
        return Books.lines(Books.run(state, PROVIDERS, "2025", Map.of("study", "own")), "provider_id,score").stream()
                .filter(row -> !row.endsWith(",0.00"))
                .map(row -> row.split(",", -1)[0])
                .toList();
    }
}
