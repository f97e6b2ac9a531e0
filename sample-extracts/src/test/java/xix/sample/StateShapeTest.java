package xix.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.federal.MatchRates;
import xix.model.ledger.Destination;
import xix.model.ledger.Placement;
import xix.model.ledger.RateKind;
import xix.model.member.Funding;
import xix.model.period.Quarter;

class StateShapeTest {
    @ParameterizedTest
    @CsvSource({
        "0, 2025-01, 2025-12, Give 1 or more",
        "-5, 2025-01, 2025-12, Give 1 or more",
        "10, 2025-02, 2025-01, Swap them",
        "10, 0225-01, 2025-01, Give months from 2000-01",
        "10, 2025-01, 2205-01, to 2099-12"
    })
    void aShapeThatMakesNoSenseIsRefusedWithARemedy(int eligibles, YearMonth first, YearMonth last, String remedy) {
        assertThatThrownBy(() -> new StateShape(1, eligibles, first, last))
                .hasMessageContaining(remedy)
                .isInstanceOfSatisfying(
                        XixException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.WRONG_USAGE));
    }

    @ParameterizedTest
    @CsvSource({"1, 2025-02, 2025-02, 1", "20, 2000-02, 2001-01, 5", "20, 2099-06, 2099-12, 3"})
    void anyShapeHasItsMembersAndMatchRatesForAllItsQuarters(
            int eligibles, YearMonth first, YearMonth last, int quarters) {
        StateShape shape = new StateShape(1, eligibles, first, last);
        RecordedState state = new RecordedState();
        SyntheticState.of(shape).generate(state);

        assertThat(state.members).hasSizeGreaterThanOrEqualTo(eligibles);
        MatchRates rates = new MatchRates(state.matchRates);
        Placement expansion =
                new Placement(Destination.CMS_64, Funding.EXPANSION_ADULT, "18A", RateKind.EXPANSION, null, null);
        assertThat(state.matchRates)
                .extracting(rate -> Quarter.of(rate.startDate()))
                .hasSize(quarters)
                .isEqualTo(shape.quarters());
        assertThat(shape.quarters())
                .allMatch(quarter -> rates.of(expansion, quarter).isPresent());
    }
}
