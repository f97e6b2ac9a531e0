package xix.reports.surs.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import xix.model.Money;

/** The values are those of RAT-STATS's Companion Manual and User's Guide of 2010, and of the RStats2017 comparisons. */
class RatStatsTest {
    @Test
    void theManualsRandomNumbers() {
        List<Long> first = RandomNumbers.draw(new BigDecimal("12345"), 1, 1000, 14);

        assertThat(first.subList(0, 10))
                .containsExactlyInAnyOrder(9L, 236L, 337L, 340L, 346L, 497L, 556L, 641L, 658L, 884L);
        assertThat(first.subList(10, 14)).containsExactly(404L, 624L, 927L, 947L);
        assertThat(RandomNumbers.draw(new BigDecimal("48863.78"), 1, 1000, 14))
                .containsExactly(718L, 643L, 247L, 236L, 821L, 650L, 257L, 141L, 301L, 22L, 980L, 507L, 440L, 557L);
    }

    @Test
    void longDraws() {
        List<Long> wide = RandomNumbers.draw(new BigDecimal("4967669.23"), -5000, 50_000, 900);
        List<Long> crowded = RandomNumbers.draw(new BigDecimal("10661935.55"), 0, 101, 101);

        assertThat(List.of(wide.get(263), wide.get(292), wide.get(224))).containsExactly(-4972L, -4704L, -4630L);
        assertThat(wide.stream().mapToLong(Long::longValue).sum()).isEqualTo(20_057_374);
        assertThat(List.of(crowded.get(59), crowded.get(46), crowded.get(77))).containsExactly(0L, 1L, 2L);
        assertThat(crowded.stream().mapToLong(Long::longValue).sum()).isEqualTo(5122);
    }

    @Test
    void errorRates() {
        ErrorRate rate = new ErrorRate(10_000, 400, 82);

        assertThat(List.of(rate.estimate(), rate.lower(90), rate.upper(90), rate.lower(95), rate.upper(95)))
                .containsExactly(2050L, 1729L, 2403L, 1673L, 2470L);
        assertThat(Appraisal.LEVELS.stream().map(new ErrorRate(150, 100, 97)::lower))
                .containsExactly(143L, 142L, 141L);
        assertThat(Appraisal.LEVELS.stream().map(new ErrorRate(2_131_341_220, 20_000, 20)::lower))
                .containsExactly(1_548_090L, 1_412_716L, 1_302_103L);
        assertThat(List.of(new ErrorRate(50, 10, 0).lower(90), new ErrorRate(50, 10, 10).upper(90)))
                .containsExactly(0L, 50L);
    }

    @Test
    void sampleSizes() {
        assertThat(Stream.of(1, 2, 5, 10).map(percent -> Appraisal.sampleSize(100_000, 400, 50, 90, percent)))
                .containsExactly(421L, 106L, 17L, 4L);
    }

    @Test
    void oneStratumTakesStudentsTAndSeveralTheNormal() {
        List<BigDecimal> values = IntStream.range(0, 50)
                .mapToObj(index -> BigDecimal.valueOf(index % 2 * 14L))
                .toList();
        Appraisal.Stratum stratum = new Appraisal.Stratum("1", 100, values);
        Appraisal simple = new Appraisal(List.of(stratum));

        // The mean is 7 and the variance 50, so the total's variance is 100 * 50 * 50 / 50.
        assertThat(simple.total()).isEqualByComparingTo("700");
        assertThat(simple.standardError()).isCloseTo(Math.sqrt(5000), within(1e-9));
        assertThat(Appraisal.LEVELS.stream()
                        .mapToDouble(level -> simple.interval(level).multiplier())
                        .toArray())
                .containsExactly(new double[] {1.299068784748, 1.676550892617, 2.009575237129}, within(1e-12));
        assertThat(Appraisal.LEVELS.stream()
                        .mapToDouble(level -> new Appraisal(List.of(stratum, stratum))
                                .interval(level)
                                .multiplier())
                        .toArray())
                .containsExactly(new double[] {1.281551565545, 1.644853626951, 1.959963984540}, within(1e-12));
    }

    @Test
    void theDemandIsTheLowerLimitRoundedDownAndAtLeastWhatWasFound() {
        List<Sample.Unit> frame = IntStream.rangeClosed(1, 100)
                .mapToObj(number ->
                        new Sample.Unit(1, number, "C" + number, "M", LocalDate.EPOCH, new BigDecimal("14.00")))
                .toList();
        Sample sample = new Sample(
                new SamplePlan("P", "2025", "w", 1, List.of(), List.of(), List.of(50), BigDecimal.ONE),
                frame,
                frame.subList(0, 50));
        IntFunction<BigDecimal> demand = errors -> new Extrapolation(
                        sample,
                        sample.drawn().stream()
                                .map(unit -> new Extrapolation.Reviewed(
                                        unit, unit.frameNumber() <= errors ? Money.ZERO : unit.paidAmount(), ""))
                                .toList(),
                        90)
                .demand();

        // 700 - 1.67655 * 70.7107 = 581.45
        assertThat(demand.apply(25)).isEqualTo("581.00");
        assertThat(demand.apply(1)).isEqualTo("14.00");
        assertThat(demand.apply(0)).isEqualTo("0.00");
    }
}
