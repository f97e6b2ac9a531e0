package xix.model.family;

import static org.assertj.core.api.Assertions.assertThat;
import static xix.model.family.Line.paid;
import static xix.model.family.Line.post;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The FMAP is 60 in 2025Q1, 55 in 2025Q2 and 50 from then on; the enhanced FMAP is 72 in 2025Q1. */
class FederalShareTest {
    @ParameterizedTest
    @CsvSource({
        "ADULT, false, false, false, cms-64 6 5A 60 100.00",
        "ADULT, true, false, false, cms-64 6 5A 90 100.00",
        "ADULT, true, true, true, cms-64 6 5A 100 100.00",
        "ADULT, false, true, false, cms-64 6 5A 60 100.00",
        "ADULT, false, false, true, cms-64 6 5A 60 100.00",
        "EXP, false, false, false, cms-64 6 5A 90 100.00",
        "EXP, false, true, true, cms-64 6 5A 100 100.00",
        "BCC, false, false, false, cms-64 6 5A 72 100.00",
        "BCC, true, false, false, cms-64 6 5A 90 100.00",
        "MCHIP, true, true, true, cms-64-21 6 5 72 100.00",
        "SCHIP, true, false, false, cms-21 6 5 72 100.00",
        "STATE, true, true, true, state_only 100.00",
        "OTHER, false, false, false, held UNKNOWN_AID_CATEGORY 100.00",
        ", false, false, false, held NO_ELIGIBILITY 100.00"
    })
    void fundingAndServiceDecideTheFormAndRate(
            String aid, boolean familyPlanning, boolean facility, boolean member, String expected) {
        Line line = paid("A", "2025-01-17", "100").aid(aid).tribal(facility, member);

        assertThat(entries(familyPlanning ? line.familyPlanning() : line)).containsExactly(expected);
    }

    @Test
    void aPaymentWithNoLineOnItsFormIsHeld() {
        assertThat(entries(paid("A", "2025-01-17", "10").aid("SCHIP").category("OUT")))
                .containsExactly("held NO_FORM_LINE 10.00");
        assertThat(entries(paid("A", "2025-01-17", "10").category("XYZ"))).containsExactly("held NO_FORM_LINE 10.00");
    }

    @Test
    void aMissingRateIsLeftBlankForTheReportToStopOn() {
        assertThat(post(paid("A", "2028-01-07", "10")).federal())
                .singleElement()
                .satisfies(entry -> {
                    assertThat(entry.summaryLine()).isEqualTo("6");
                    assertThat(entry.matchRate()).isNull();
                });
    }

    @Test
    void anIncreaseIsCurrentForAPrivateProviderAndPriorPeriodForAPublicOne() {
        assertThat(entries(
                        paid("A", "2025-01-17", "100"),
                        paid("B", "2025-04-11", "150").replacing("A")))
                .containsExactly("cms-64 6 5A 60 100.00", "cms-64 6 5A 55 50.00");
        assertThat(entries(
                        paid("A", "2025-01-17", "100"),
                        paid("B", "2025-04-11", "150").replacing("A").publicProvider()))
                .containsExactly("cms-64 6 5A 60 100.00", "cms-64 7 5A 2025Q1 60 50.00");
    }

    @Test
    void aDecreaseUnwindsTheLatestIncreaseFirst() {
        assertThat(entries(
                        paid("A", "2025-01-17", "100"),
                        paid("B", "2025-04-11", "150").replacing("A"),
                        paid("C", "2025-07-11", "80").replacing("B")))
                .endsWith("cms-64 10B 5A 2025Q2 55 -50.00", "cms-64 10B 5A 2025Q1 60 -20.00");
    }

    @Test
    void anAdjustmentInTheQuarterOfPaymentStaysOnLine6() {
        assertThat(entries(
                        paid("A", "2025-01-17", "100"),
                        paid("B", "2025-03-07", "40").replacing("A").publicProvider()))
                .containsExactly("cms-64 6 5A 60 100.00", "cms-64 6 5A 60 -60.00");
    }

    @Test
    void aReplacementOfTheSameAmountClaimsNothing() {
        assertThat(entries(
                        paid("A", "2025-01-17", "100"),
                        paid("B", "2025-07-11", "100").replacing("A")))
                .hasSize(1);
    }

    @Test
    void aChangeOfRateKindIsADecreaseAndAnIncrease() {
        assertThat(entries(
                        paid("A", "2025-01-17", "100"),
                        paid("B", "2025-04-11", "100").replacing("A").familyPlanning()))
                .endsWith("cms-64 10B 5A 2025Q1 60 -100.00", "cms-64 6 5A 90 100.00");
    }

    @Test
    void anIncreaseMoreThanSevenQuartersLateIsHeld() {
        assertThat(entries(
                        paid("A", "2025-01-17", "100"),
                        paid("B", "2026-12-31", "150").replacing("A").publicProvider()))
                .endsWith("cms-64 7 5A 2025Q1 60 50.00");
        assertThat(entries(
                        paid("A", "2025-01-17", "100"),
                        paid("B", "2027-01-01", "150").replacing("A").publicProvider(),
                        paid("V", "2027-04-02", "0").voiding("B")))
                .endsWith(
                        "held PAST_FILING_LIMIT 50.00",
                        "held PAST_FILING_LIMIT -50.00",
                        "cms-64 10B 5A 2025Q1 60 -100.00");
    }

    private static List<String> entries(Line... lines) {
        return post(lines).federal().stream().map(Line::describe).toList();
    }
}
