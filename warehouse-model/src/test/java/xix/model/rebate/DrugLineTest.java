package xix.model.rebate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import xix.model.Policy;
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

class DrugLineTest {
    private static final LocalDate DISPENSED = LocalDate.parse("2025-01-15");
    private static final LocalDate LONG_AGO = LocalDate.parse("2020-01-01");
    private String ndc = "12345067890";
    private List<String> rated = List.of("12345067890");
    private String modifiers;
    private List<Marker340b> markers = List.of();
    private List<Provider340b> listed = List.of();
    private BigDecimal corrected;

    @Test
    void tenBareDigitsAreResolvedOnlyWhenOneRatedDrugFits() {
        ndc = "1234567890";
        assertThat(line()).extracting(RebateLine::ndc, RebateLine::exclusion).containsExactly("12345067890", null);
        rated = List.of("12345067890", "01234567890");
        assertThat(line())
                .extracting(RebateLine::ndc, RebateLine::exclusion)
                .containsExactly("1234567890", Exclusion.NO_RATE);
        assertThat(line().exclusionDetail()).contains("Ambiguous", "12345067890", "01234567890");
        rated = List.of();
        assertThat(line())
                .extracting(RebateLine::labelerCode, RebateLine::exclusion)
                .containsExactly(null, Exclusion.NO_RATE);
    }

    @Test
    void aDrugClaimWithNoNdcIsListed() {
        ndc = null;
        rated = List.of();
        assertThat(line().exclusion()).isEqualTo(Exclusion.NO_NDC);
    }

    @Test
    void aStatesMarkerCountsOnItsOwnDays() {
        modifiers = "JG";
        assertThat(line().exclusion()).isEqualTo(Exclusion.BOUGHT_AT_340B);
        markers = List.of(new Marker340b(Marker340b.Field.MODIFIER, "JG", LONG_AGO, DISPENSED.minusDays(1), Scope.ALL));
        assertThat(line().exclusion()).isNull();
        markers = List.of(new Marker340b(Marker340b.Field.MODIFIER, "JG", LONG_AGO, DISPENSED, Scope.ALL));
        assertThat(line().exclusion()).isEqualTo(Exclusion.BOUGHT_AT_340B);
    }

    @Test
    void theProviderListCountsByNpiFromItsFirstDay() {
        listed = List.of(new Provider340b("1234567893", DISPENSED.plusDays(1), null, Scope.FEE_FOR_SERVICE));
        assertThat(line().exclusion()).isNull();
        listed = List.of(new Provider340b("1234567893", DISPENSED, null, Scope.FEE_FOR_SERVICE));
        assertThat(line().exclusion()).isEqualTo(Exclusion.BOUGHT_AT_340B);
    }

    @Test
    void aCorrectionKeepsWhatWasClaimedBesideIt() {
        corrected = new BigDecimal("3");
        assertThat(line().units()).isEqualByComparingTo("3");
        assertThat(line().billing().claimedUnits()).isEqualByComparingTo("30");
    }

    private RebateLine line() {
        LocalDate paid = LocalDate.parse("2025-01-24");
        AdjudicatedLine line = new AdjudicatedLine(
                new ClaimHeader("R1", ClaimTypes.PHARMACY, Action.ORIGINAL, null, "M1", null),
                1,
                "RX",
                new ProviderRoles("P1", null, null),
                new Service(DISPENSED, null, null, modifiers, null, null, null, null, null, null, false, false),
                Stay.NONE,
                new Drug(ndc, new BigDecimal("30"), 30, false),
                new Adjudication(Status.PAID, null, paid, null, new BigDecimal("42.50"), null, null));
        return new DrugLine(
                        new ClaimLine(
                                line,
                                new Standing("R1", true, false, false, paid),
                                "ADULT",
                                Funding.MEDICAID,
                                new Source("claims.csv", 2, "1-1")),
                        new DrugLine.Parties("1234567893", false, false, false),
                        rated.stream()
                                .map(one -> new RatedDrug(one, Quarter.of(paid)))
                                .toList(),
                        corrected)
                .toRebateLine(
                        Policy.of(List.of(), List.of(), List.of(), List.of()),
                        new RebatePolicy(
                                List.of(new Labeler("12345", null, LONG_AGO, null)), List.of(), markers, listed));
    }
}
