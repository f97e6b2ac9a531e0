package xix.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import xix.model.fmap.PublishedFmap;

/** Tests the enhanced formula against KFF's table of every state's rates for FFY 2003 to 2026, which XIX does not ship. */
@EnabledIfSystemProperty(named = "xix.fmap.table", matches = ".+")
class PublishedFmapIT {
    private final List<PublishedFmap> table = PublishedFmap.read(Path.of(System.getProperty("xix.fmap.table")));

    @Test
    void onlyTheYearsOfEarlierIncreasesHaveNoRegularRateToTest() {
        assertThat(table).hasSize(24 * 51);
        assertThat(table.stream()
                        .filter(row -> row.regular() == null)
                        .map(PublishedFmap::fiscalYear)
                        .distinct())
                .containsExactly(2003, 2004, 2009, 2010);
    }

    @Test
    void theKnownMisfitsAreTheOnlyOnes() {
        assertThat(table.stream()
                        .filter(row -> row.fiscalYear() != 2020 && row.misfit().isPresent())
                        .map(row -> row.fiscalYear() + " " + row.state()))
                .containsExactly(
                        "2023 Alabama", "2023 Mississippi", "2023 New Mexico", "2023 West Virginia", "2026 Nebraska");
    }

    @Test
    void theMisfitsAreListedToOnePlaceOrWithoutTheCeiling() {
        assertThat(misfits(2020))
                .hasSize(48)
                .allSatisfy(row -> assertThat(row.listedEnhanced())
                        .as(row.state())
                        .isCloseTo(
                                withoutTheCeiling(row).add(new BigDecimal("11.5")), within(new BigDecimal("0.055"))));
        assertThat(misfits(2023))
                .allSatisfy(row -> assertThat(row.listedEnhanced())
                        .as(row.state())
                        .isCloseTo(withoutTheCeiling(row), within(new BigDecimal("0.005"))));
    }

    private List<PublishedFmap> misfits(int year) {
        return table.stream()
                .filter(row -> row.fiscalYear() == year && row.misfit().isPresent())
                .toList();
    }

    /** 0.7 of the FMAP with its 6.2 points, and 30. */
    private static BigDecimal withoutTheCeiling(PublishedFmap row) {
        return requireNonNull(row.regular()).multiply(new BigDecimal("0.7")).add(new BigDecimal("34.34"));
    }
}
