package xix.etl.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static xix.etl.Inbound.CLAIMS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import xix.etl.Inbound;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Capitation;
import xix.model.claim.Status;
import xix.model.federal.MatchRate;
import xix.model.intake.ControlTotals;
import xix.model.member.Span;

/** Each outcome is given as: loaded, skipped and rejected records. */
class RestatementTest {
    private static final String LINE_1 = "A,1,dental,paid,M,2025-01-02,2025-01-10,10\n";
    private static final String LINE_2 = "A,2,dental,paid,M,2025-01-02,2025-01-10,20\n";
    private static final String PENDED = "A,1,dental,pended,M,2025-01-02,,0\n";
    private static final String SPANS = "member_id,start_date,end_date,aid_category\n";
    private static final String RATES = "start_date,end_date,fmap,enhanced_fmap\n";

    private Inbound inbound;

    @BeforeEach
    void emptyFolder(@TempDir Path folder) {
        inbound = new Inbound(folder);
    }

    @Test
    void aBadLineRejectsItsWholeClaimAndLeavesTheStoredOne() {
        Outcome<AdjudicatedLine> outcome =
                settle(Kinds.CLAIMS, CLAIMS, LINE_1, LINE_1 + LINE_2.replace(",20\n", ",twenty\n"));

        assertThat(counts(outcome)).containsExactly(0L, 0L, 2L);
        assertThat(outcome.replaced()).isEmpty();
        assertThat(outcome.rejected().get(0).reason()).contains("line 3 of the same claim cannot be read");
    }

    @Test
    void aLaterLoadReplacesTheWholeClaim() {
        Outcome<AdjudicatedLine> outcome = settle(Kinds.CLAIMS, CLAIMS, LINE_1 + LINE_2, LINE_2);

        assertThat(outcome.rows()).extracting(line -> line.row().lineNumber()).containsExactly(2);
        assertThat(outcome.replaced()).containsExactly(new Outcome.Key("A"));
    }

    @Test
    void theSameClaimInAnotherOrderOrSpellingIsARepeat() {
        assertThat(counts(settle(Kinds.CLAIMS, CLAIMS, LINE_1 + LINE_2, LINE_2 + LINE_1.replace(",10\n", ",$10.00\n"))))
                .containsExactly(0L, 2L, 0L);
    }

    @Test
    void aClaimMayBeSplitOverTheFilesOfALoad() {
        assertThat(counts(settle(Kinds.CLAIMS, CLAIMS, "", LINE_1, LINE_2))).containsExactly(2L, 0L, 0L);
    }

    @Test
    void aPendedCopyNeverDisplacesAPaidOne() {
        assertThat(settle(Kinds.CLAIMS, CLAIMS, "", LINE_1, PENDED).rows())
                .extracting(line -> line.row().adjudication().status())
                .containsExactly(Status.PAID);
        assertThat(settle(Kinds.CLAIMS, CLAIMS, LINE_1, PENDED).rows()).isEmpty();
        assertThat(counts(settle(Kinds.CLAIMS, CLAIMS, PENDED, LINE_1))).containsExactly(1L, 0L, 0L);
    }

    @Test
    void aLineGivenTwiceCountsOnceIfTheSameAndRejectsTheClaimIfNot() {
        assertThat(counts(settle(Kinds.CLAIMS, CLAIMS, "", LINE_1 + LINE_1))).containsExactly(1L, 1L, 0L);
        assertThat(counts(settle(Kinds.CLAIMS, CLAIMS, "", LINE_1 + LINE_2.replace("A,2", "A,1"))))
                .containsExactly(0L, 0L, 2L);
    }

    @Test
    void linesThatNameDifferentMembersRejectTheClaim() {
        assertThat(settle(Kinds.CLAIMS, CLAIMS, "", LINE_1 + LINE_2.replace(",M,", ",N,"))
                        .rejected())
                .hasSize(2)
                .allMatch(rejected -> rejected.reason().startsWith("member_id: it differs"));
    }

    @Test
    void twoAmountsForOnePaymentInALoadAreNeverSettledInSilence() {
        String header = "payment_id,member_id,mco_id,coverage_month,paid_date,amount\n";
        Outcome<Capitation> outcome = settle(
                Kinds.CAPITATION, header, "", "P,M,H,2025-01,2025-01-03,250\n", "P,M,H,2025-01,2025-01-03,260\n");

        assertThat(counts(outcome)).containsExactly(1L, 0L, 1L);
        assertThat(outcome.rejected().get(0).amount()).isEqualTo("250.00");
    }

    @Test
    void aLoadRestatesAllSpansOfAMemberFromAllItsFiles() {
        Outcome<Span> outcome = settle(
                Kinds.ELIGIBILITY,
                SPANS,
                "M,2020-01-01,,OLD\n",
                "M,2024-01-01,2024-12-31,A\nM,2025-01-01,,B\n",
                "M,2025-01-01,2025-06-30,B\n");

        assertThat(outcome.rows())
                .extracting(
                        span -> span.row().aidCategory() + " to " + span.row().endDate())
                .containsExactly("A to 2024-12-31", "B to 2025-06-30");
    }

    @Test
    void matchRatesReplaceOnlyTheQuartersTheyCover() {
        Outcome<MatchRate> outcome =
                settle(Kinds.MATCH_RATES, RATES, "2025-01-01,2025-12-31,50,65\n", "2025-04-01,2025-06-30,55%,68.5\n");

        assertThat(outcome.rows())
                .extracting(rate -> rate.row().startDate() + " " + rate.row().endDate() + " "
                        + rate.row().fmap().intValue())
                .containsExactlyInAnyOrder(
                        "2025-01-01 2025-03-31 50", "2025-04-01 2025-06-30 55", "2025-07-01 2025-12-31 50");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-01-01,2025-06-30,50,65\n2025-04-01,2025-09-30,55,68\n",
                "2025-01-15,2025-03-31,50,65\n",
                "2025-01-01,2025-03-31,0.5,0.65\n"
            })
    void ratesThatOverlapOrSplitAQuarterOrAreFractionsAreRefused(String rows) {
        assertThat(counts(settle(Kinds.MATCH_RATES, RATES, "", rows)))
                .containsExactly(0L, 0L, rows.lines().count());
    }

    private <R> Outcome<R> settle(Kind<R> kind, String header, String stored, String... files) {
        List<Arrival<R>> all = new ArrayList<>();
        inbound.read(kind, header + stored)
                .forEach(old -> all.add(kind.arrival(old.row(), old.source(), Arrival.Origin.STORED, List.of())));
        Stream.of(files).forEach(file -> all.addAll(inbound.read(kind, header + file)));
        Collections.reverse(all);
        return kind.settle(all);
    }

    private static List<Long> counts(Outcome<?> outcome) {
        ControlTotals totals =
                outcome.tallies().stream().map(Tally::totals).reduce(ControlTotals.NONE, ControlTotals::plus);
        return List.of(totals.recordsLoaded(), totals.recordsSkipped(), totals.recordsRejected());
    }
}
