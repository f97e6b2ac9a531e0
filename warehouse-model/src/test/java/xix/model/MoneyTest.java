package xix.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
    @ParameterizedTest
    @CsvSource({
        "10.00, 1 1 4, 1.67 1.66 6.67",
        "-0.01, 1 1, -0.01 0.00",
        "1.00, 0 0 0, 0.33 0.34 0.33",
        "9.00, -5 3 0, 0.00 9.00 0.00"
    })
    void sharesSumToTheAmountExactly(BigDecimal amount, String weights, String expected) {
        assertThat(Money.shares(amount, decimals(weights))).isEqualTo(decimals(expected));
    }

    private static List<BigDecimal> decimals(String text) {
        return Stream.of(text.split(" ", -1)).map(BigDecimal::new).toList();
    }
}
