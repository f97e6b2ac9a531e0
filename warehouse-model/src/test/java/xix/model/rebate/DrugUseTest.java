package xix.model.rebate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import xix.model.claim.Action;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Adjudication;
import xix.model.claim.ClaimHeader;
import xix.model.claim.ClaimLine;
import xix.model.claim.ClaimTypes;
import xix.model.claim.Drug;
import xix.model.claim.ProviderRoles;
import xix.model.claim.Service;
import xix.model.claim.Standing;
import xix.model.claim.Status;
import xix.model.claim.Stay;
import xix.model.intake.Source;
import xix.model.member.Funding;
import xix.model.period.Quarter;

class DrugUseTest {
    private static final LocalDate DISPENSED = LocalDate.parse("2025-03-29");

    private String claimType = ClaimTypes.PHARMACY;
    private Funding funding = Funding.MEDICAID;
    private boolean isEncounter;
    private boolean isFrom340bProvider;
    private String modifiers;
    private String paid = "42.50";
    private LocalDate agreementEnd;
    private List<String> ratedQuarters = List.of("2025Q1", "2025Q2");
    private BigDecimal factor;

    @Test
    void feeForServiceCountsWhenFirstPaidAndAnEncounterWhenDispensed() {
        assertThat(line())
                .extracting(RebateLine::recordType, RebateLine::period, RebateLine::units, RebateLine::exclusion)
                .containsExactly("FFSU", new Quarter(2025, 2), new BigDecimal("30"), null);
        isEncounter = true;
        assertThat(line())
                .extracting(RebateLine::recordType, RebateLine::period)
                .containsExactly("MCOU", new Quarter(2025, 1));
    }

    @Test
    void aMedicalLineIsItsBillingUnitsTimesTheFactor() {
        claimType = ClaimTypes.PROFESSIONAL;
        factor = new BigDecimal("0.4");

        assertThat(line().units()).isEqualByComparingTo("16");
    }

    @Test
    void theFirstReasonThatFitsIsGiven() {
        claimType = ClaimTypes.OUTPATIENT;
        assertThat(line().exclusion()).isEqualTo(Exclusion.NO_CONVERSION);
        ratedQuarters = List.of("2025Q1");
        assertThat(line().exclusion()).isEqualTo(Exclusion.NO_RATE);
        agreementEnd = DISPENSED.minusDays(1);
        assertThat(line().exclusion()).isEqualTo(Exclusion.NO_AGREEMENT);
        paid = "0.00";
        assertThat(line().exclusion()).isEqualTo(Exclusion.NOTHING_PAID);
        modifiers = "JW UD";
        assertThat(line().exclusion()).isEqualTo(Exclusion.BOUGHT_AT_340B);
        funding = Funding.SEPARATE_CHIP;
        assertThat(line().exclusion()).isEqualTo(Exclusion.NOT_MEDICAID);
    }

    @Test
    void theProviderListAndAZeroPaymentExcludeOnlyFeeForService() {
        isFrom340bProvider = true;
        assertThat(line().exclusion()).isEqualTo(Exclusion.BOUGHT_AT_340B);
        isEncounter = true;
        paid = "0.00";
        agreementEnd = DISPENSED;
        assertThat(line().exclusion()).isNull();
    }

    private RebateLine line() {
        LocalDate paidDate = LocalDate.parse("2025-07-04");
        AdjudicatedLine line = new AdjudicatedLine(
                new ClaimHeader("R2", claimType, Action.REPLACEMENT, "R1", "M1", isEncounter ? "MCO1" : null),
                1,
                "RX",
                new ProviderRoles("P1", null, null),
                new Service(
                        DISPENSED,
                        null,
                        "J9035",
                        modifiers,
                        null,
                        null,
                        null,
                        new BigDecimal("40"),
                        null,
                        null,
                        false,
                        false),
                Stay.NONE,
                new Drug("12345067890", new BigDecimal("30"), 30, false),
                new Adjudication(Status.PAID, null, paidDate, null, new BigDecimal(paid), null, null));
        Standing standing = new Standing("R1", true, isEncounter, false, LocalDate.parse("2025-04-04"));
        return new DrugUse(
                        new ClaimLine(line, standing, "ADULT", funding, new Source("claims.csv", 2, "1-1")),
                        isFrom340bProvider,
                        factor,
                        List.of(new Labeler("12345", null, LocalDate.parse("2020-01-01"), agreementEnd)),
                        ratedQuarters.stream()
                                .map(quarter -> new DrugUse.Rated(Quarter.parse(quarter)))
                                .toList())
                .toRebateLine();
    }
}
