package xix.model.rebate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.model.period.Quarter;

class UnitRebateTest {
    private static final Quarter NOW = new Quarter(2025, 1);

    @Test
    void theBrandExampleOfCms() {
        UnitRebate rebate = UnitRebate.of(
                UnitRebate.Category.BRAND, prices("0.311824", "0.267440", "0.277450", "151.6", "175.0"), NOW);
        assertThat(rebate.basic()).isEqualByComparingTo("0.0720313");
        assertThat(rebate.inflation()).isZero();
        assertThat(rebate.amount()).isEqualByComparingTo("0.0720");
    }

    @Test
    void theGenericExampleOfCms() {
        UnitRebate.Prices prices = prices("0.357911", "0", "0.244795", "238.031", "239.083");
        UnitRebate rebate = UnitRebate.of(UnitRebate.Category.GENERIC, prices, NOW);
        assertThat(rebate.basic()).isEqualByComparingTo("0.0465284");
        assertThat(rebate.inflation()).isEqualByComparingTo("0.1120341");
        assertThat(rebate.amount()).isEqualByComparingTo("0.1586");
        assertThat(UnitRebate.of(UnitRebate.Category.GENERIC, prices, new Quarter(2016, 4))
                        .amount())
                .isEqualByComparingTo("0.0465");
    }

    @Test
    void theCapAtThePriceEndedWith2023() {
        UnitRebate.Prices prices = prices("10", "4", "1", "100", "100");
        assertThat(UnitRebate.of(UnitRebate.Category.BRAND, prices, new Quarter(2023, 4))
                        .amount())
                .isEqualByComparingTo("10");
        assertThat(UnitRebate.of(UnitRebate.Category.BRAND, prices, new Quarter(2024, 1))
                        .amount())
                .isEqualByComparingTo("15");
    }

    @ParameterizedTest
    @CsvSource({"9.50,0.80", "8.00,0.31", "7.00,0"})
    void theOffsetIsWhatTheHigherMinimumAdded(String bestPrice, BigDecimal offset) {
        assertThat(UnitRebate.of(UnitRebate.Category.BRAND, prices("10", bestPrice, "10", "100", "100"), NOW)
                        .offset())
                .isEqualByComparingTo(offset);
    }

    private static UnitRebate.Prices prices(String amp, String best, String base, String baseCpi, String cpi) {
        return new UnitRebate.Prices(
                new BigDecimal(amp),
                new BigDecimal(best),
                new BigDecimal(base),
                new BigDecimal(baseCpi),
                new BigDecimal(cpi),
                null);
    }
}
