package xix.model.rebate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import xix.model.Money;

class RebateInterestTest {
    /** Day 37 is 30 June. */
    private static final LocalDate POSTMARK = LocalDate.parse("2025-05-24");

    private static final BigDecimal OWED = new BigDecimal("10000.00");
    private final RebateInterest interest = new RebateInterest(List.of(
            auction("2025-06-23", "9.00"),
            auction("2025-07-01", "5.20"),
            auction("2025-07-08", "5.25"),
            auction("2025-07-15", "5.30")));

    @Test
    void twentyDaysAtTheAverageOfThreeAuctions() {
        assertThat(accrued("2025-12-31", paid("2025-07-20", "10000"))).contains(new BigDecimal("28.77"));
        assertThat(accrued("2025-07-20")).contains(new BigDecimal("28.77"));
    }

    @Test
    void itStartsOnDay38() {
        assertThat(accrued("2025-12-31", paid("2025-06-30", "10000"))).contains(Money.ZERO);
        assertThat(accrued("2025-12-31", paid("2025-07-01", "10000"))).contains(new BigDecimal("1.42"));
    }

    @Test
    void onlyTheLatePartBearsIt() {
        assertThat(accrued("2025-07-20", paid("2025-06-01", "7500"))).contains(new BigDecimal("7.19"));
    }

    @Test
    void aPaymentTakenBackNeverPaid() {
        assertThat(accrued("2025-07-20", paid("2025-06-01", "10000"), paid("2025-07-10", "-10000")))
                .contains(new BigDecimal("28.77"));
    }

    @Test
    void aMissingAuctionGivesNoFigure() {
        assertThat(accrued("2025-08-31")).isEmpty();
    }

    private Optional<BigDecimal> accrued(String day, RebateInterest.Paid... payments) {
        return interest.accrued(OWED, POSTMARK, List.of(payments), LocalDate.parse(day));
    }

    private static RebateInterest.Paid paid(String day, String amount) {
        return new RebateInterest.Paid(LocalDate.parse(day), new BigDecimal(amount));
    }

    private static TreasuryRate auction(String day, String rate) {
        return new TreasuryRate(LocalDate.parse(day), new BigDecimal(rate));
    }
}
