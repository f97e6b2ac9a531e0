package xix.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.model.period.Quarter;

class ForecastOverrideTest {
    private static final Quarter QUARTER = new Quarter(2026, 1);

    @ParameterizedTest
    @CsvSource({
        "MEDICAID, 99Z, 5, not a line of medicaid",
        "ADMINISTRATION, collections, 5, not a line of administration",
        "SEPARATE_CHIP, 33, 5, Use chip_administration",
        "MEDICAID, 5A, 11, not between zero and total_computable"
    })
    void whatNoFormCouldShowIsRefused(ForecastSection section, String line, BigDecimal federalShare, String message) {
        assertThatThrownBy(() -> new ForecastOverride(section, line, QUARTER, BigDecimal.TEN, federalShare, null))
                .hasMessageContaining(message);
    }

    @Test
    void aLineTakesTheFormsSpelling() {
        assertThat(new ForecastOverride(ForecastSection.MEDICAID, "005a", QUARTER, null, null, null).line())
                .isEqualTo("5A");
    }
}
