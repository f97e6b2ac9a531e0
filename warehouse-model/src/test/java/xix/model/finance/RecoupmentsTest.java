package xix.model.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import xix.model.intake.Received;
import xix.model.intake.Source;
import xix.model.x12.Advice;
import xix.model.x12.ForProvider;
import xix.model.x12.ProviderAdjustment;

class RecoupmentsTest {
    private static final Source SOURCE = new Source("pay.835", 9, "1-1");

    @Test
    void an835CountsOnlyWhereNoExtractHasThatWeeksCollection() {
        ReceivableActivity extracted = new ReceivableActivity(
                "1",
                "AR1",
                ReceivableActivity.Kind.PRINCIPAL_COLLECTED,
                LocalDate.parse("2025-05-16"),
                new BigDecimal("300.00"),
                "8441",
                false);
        Recoupments all = Recoupments.of(new Recoupments.Evidence(
                "AR1",
                List.of(new Received<>(extracted, SOURCE)),
                List.of(
                        adjustment(1, "2025-05-19", "WO", "300.00"),
                        adjustment(2, "2025-05-23", "WO", "200.00"),
                        adjustment(3, "2025-05-23", "51", "12.50"),
                        adjustment(4, "2025-05-30", "WO", "-500.00"))));

        assertThat(all.activities())
                .extracting(
                        activity -> activity.row().kind() + " " + activity.row().amount())
                .containsExactly(
                        "PRINCIPAL_COLLECTED 300.00", "PRINCIPAL_COLLECTED 200.00", "INTEREST_COLLECTED 12.50");
        assertThat(all.matches())
                .extracting(AdjustmentMatch::sequence, AdjustmentMatch::isCounted)
                .containsExactly(tuple(1, false), tuple(2, true), tuple(3, true));
    }

    private static ForProvider<ProviderAdjustment> adjustment(int sequence, String day, String reason, String amount) {
        Advice advice = new Advice("R", "payer", null, LocalDate.parse(day), "1001");
        return new ForProvider<>(
                "HOSP", new ProviderAdjustment(advice, sequence, reason, "AR1", new BigDecimal(amount), null), SOURCE);
    }
}
