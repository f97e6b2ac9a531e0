package xix.reports.surs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NormTest {
    @Test
    void theClassicLimitIsTheMeanAndTwoSampleDeviations() {
        // The mean is 5, and the squares about it sum to 32.
        Spread spread = Spread.of(
                        new Limit(Limit.Method.CLASSIC, 2, Limit.Direction.HIGH, false),
                        new double[] {2, 4, 4, 4, 5, 5, 7, 9},
                        false)
                .orElseThrow();

        assertThat(spread.limit()).isCloseTo(5 + 2 * Math.sqrt(32.0 / 7), within(1e-12));
    }

    @Test
    void theFenceIsThreeRangesAboveTheUpperQuartile() {
        assertThat(Spread.fence(new double[] {1, 2, 3, 4, 500}, 3, false)
                        .orElseThrow()
                        .limit())
                .isEqualTo(4 + 3 * 2);
    }

    @Test
    void outliersMaskEachOtherUnderTheClassicLimitAndNotUnderTheRobustOne() {
        List<Tally> peers = new ArrayList<>(Collections.nCopies(7, tally(100, 200)));
        peers.addAll(Collections.nCopies(3, tally(400, 200)));

        assertThat(Spread.of(
                                new Limit(Limit.Method.CLASSIC, 2, Limit.Direction.HIGH, false),
                                peers.stream().mapToDouble(Tally::ratio).toArray(),
                                false)
                        .orElseThrow()
                        .judge(400)
                        .beyond())
                .isNegative();
        Norm.Standing robust = RobustNorm.of(peers, Limit.DEFAULT).orElseThrow().judge(tally(400, 200));
        assertThat(robust.norm()).isCloseTo(100, within(1e-9));
        assertThat(robust.beyond()).isPositive();
    }

    @Test
    void neitherATinyPracticeNorALargeOneLeads() {
        RobustNorm norm = RobustNorm.of(Collections.nCopies(20, tally(100, 50)), Limit.DEFAULT)
                .orElseThrow();

        assertThat(norm.judge(tally(200, 3)).beyond()).isNegative();
        assertThat(norm.judge(tally(115, 1_000_000)).beyond()).isNegative();
        assertThat(norm.judge(tally(200, 100)).beyond()).isPositive();
        assertThat(norm.shrunk(tally(200, 3))).isLessThan(norm.shrunk(tally(200, 100)));
    }

    @Test
    void fewHonestProvidersOfAnySizeAreExceptions() {
        Random random = new Random(6);
        List<Tally> peers = new ArrayList<>();
        for (int i = 0; i < 2_000; i++) {
            double practice = Math.exp(0.3 * random.nextGaussian());
            Sums sums = new Sums();
            for (int members = 3 + (int) Math.exp(3 + random.nextGaussian()); members > 0; members--) {
                sums.add(100 * practice * Math.exp(random.nextGaussian()), 1, 1);
            }
            peers.add(sums.over(sums, sums.denominator()));
        }
        RobustNorm norm = RobustNorm.of(peers, Limit.DEFAULT).orElseThrow();

        assertThat(peers.stream().filter(peer -> norm.judge(peer).beyond() > 0).count())
                .isLessThan(10);
    }

    @Test
    void peersThatAllAgreeOrAllHaveNothingGiveNoLead() {
        for (Limit.Method method : List.of(Limit.Method.ROBUST, Limit.Method.CLASSIC, Limit.Method.FENCE)) {
            Measure measure = new Measure(
                    "m",
                    "m",
                    Measure.Basis.ALL_LINES,
                    Amount.PAID,
                    "",
                    Amount.MEMBERS,
                    "",
                    false,
                    new Limit(method, 2, Limit.Direction.HIGH, true),
                    1,
                    0);
            for (Tally alike :
                    List.of(new Tally(0, 30, 30, 0, 0), new Tally(0.1, 3, 3, 0, 3), new Tally(-5, 3, 3, 0, 0))) {
                for (int peers : List.of(0, 1, 5, 41)) {
                    assertThat(Norm.of(measure, Collections.nCopies(peers, alike))
                                    .map(norm -> norm.judge(alike).beyond())
                                    .orElse(-1.0))
                            .isNegative();
                }
            }
        }
    }

    /** Each member's dollars have a standard deviation as large as their mean. */
    private static Tally tally(double perMember, int members) {
        return new Tally(perMember * members, members, members, perMember * perMember * members, members);
    }
}
