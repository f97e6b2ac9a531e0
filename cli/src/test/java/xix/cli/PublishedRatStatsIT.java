package xix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The Companion Manual's two worked examples, whose files {@code -Dxix.rat.stats} gives the folder of. */
@EnabledIfSystemProperty(named = "xix.rat.stats", matches = ".+")
class PublishedRatStatsIT {
    @Test
    void theSimpleSample() {
        assertThat(appraise("datasrs.csv", "--universe=10000"))
                .containsExactly(
                        "80,706000,68068,1.299068784748,617575,794425,12.52",
                        "90,706000,68068,1.676550892617,591881,820119,16.16",
                        "95,706000,68068,2.009575237129,569213,842787,19.37");
        assertThat(appraise("datasrs.csv", "--universe=10000", "--by-stratum"))
                .singleElement()
                .asString()
                .endsWith(",70.6,48.25,0.64,2.98,706000,68068");
    }

    @Test
    void theStratifiedSample() {
        assertThat(appraise("datastrat.csv"))
                .containsExactly(
                        "80,1605948,38870,1.281551565545,1556134,1655762,3.1",
                        "90,1605948,38870,1.644853626951,1542012,1669884,3.98",
                        "95,1605948,38870,1.95996398454,1529764,1682132,4.74");
        assertThat(appraise("datastrat.csv", "--by-stratum"))
                .extracting(row -> row.split(",", -1)[8])
                .containsExactly("516048", "1089900");
    }

    private static List<String> appraise(String file, String... options) {
        return Terminal.bare(Stream.concat(
                                Stream.of(
                                        "surs",
                                        "stats",
                                        "appraise",
                                        Path.of(System.getProperty("xix.rat.stats"), file),
                                        "--format=csv"),
                                Stream.of(options))
                        .toArray())
                .rows();
    }
}
