package xix.model.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeSystemTest {
    @ParameterizedTest
    @CsvSource({
        "NDC, 1234-5678-90, 01234567890, true",
        "NDC, 12345-678-90, 12345067890, true",
        "NDC, 12345-6789-0, 12345678900, true",
        "NDC, 12345-0678-90, 12345067890, true",
        "NDC, 1234567890, 1234567890, false",
        "NDC, 1234-567-8, 1234-567-8, false",
        "REVENUE, 185, 0185, true",
        "LABELER, 2, 00002, true",
        "LABELER, '', '', false",
        "CMS64_LINE, 0005a, 5A, true",
        "CMS64_LINE, 18B1A, 18B1a, true",
        "CMS64_LINE, 99Z, 99Z, false",
        "CODE_LIST, 'jw,  ud', JW UD, true",
        "CLAIM_TYPE, Long-Term Care, long_term_care, true",
        "NPI, 1234567893, 1234567893, true",
        "NPI, 1234567890, 1234567890, false"
    })
    void spellingsComeToOneForm(CodeSystem system, String typed, String standard, boolean isValid) {
        assertThat(system.standard(typed)).isEqualTo(standard);
        assertThat(system.isValid(standard)).isEqualTo(isValid);
    }
}
