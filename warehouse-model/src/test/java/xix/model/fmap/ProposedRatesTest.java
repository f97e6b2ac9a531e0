package xix.model.fmap;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.model.period.Quarter;

class ProposedRatesTest {
    @Test
    void alabamaStepsDownThrough2023() {
        assertThat(Quarter.range(new Quarter(2023, 1), new Quarter(2024, 1)))
                .map(quarter -> ProposedRates.ofQuarter(
                                quarter, new BigDecimal(quarter.federalFiscalYear() == 2023 ? "72.43" : "73.12"))
                        .fmap()
                        .toString())
                .containsExactly("78.63", "77.43", "74.93", "74.62", "73.12");
    }

    @Test
    void fiscal2020HasTheChipIncreaseThroughoutAndTheCovidIncreaseFromJanuary() {
        assertThat(ProposedRates.ofYear(2020, new BigDecimal("50.00")))
                .map(rate -> rate.startDate() + " " + rate.endDate() + " " + rate.fmap() + " " + rate.enhancedFmap())
                .containsExactly("2019-10-01 2019-12-31 50.00 76.50", "2020-01-01 2020-09-30 56.20 80.84");
    }

    @ParameterizedTest
    @CsvSource({"2015Q3, 50, 65", "2015Q4, 50, 88", "2019Q3, 75, 100", "2025Q1, 83, 85", "2025Q1, 68.85, 78.20"})
    void theEnhancedRateHasItsCeilings(String quarter, BigDecimal regular, BigDecimal enhanced) {
        assertThat(ProposedRates.ofQuarter(Quarter.parse(quarter), regular).enhancedFmap())
                .isEqualByComparingTo(enhanced);
    }

    @ParameterizedTest
    @CsvSource({"60000, 55.00", "48000, 71.20", "52000, 66.20", "90000, 50.00", "30000, 83.00"})
    void theFormulaHasAFloorAndACeiling(BigDecimal stateIncome, BigDecimal fmap) {
        assertThat(FmapFormula.regular(stateIncome, BigDecimal.valueOf(60000))).isEqualTo(fmap);
    }
}
