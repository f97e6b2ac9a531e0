package xix.sample;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import xix.model.Money;
import xix.model.category.ServiceCategory;
import xix.model.claim.Action;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.ClaimLine;
import xix.model.claim.Service;
import xix.model.claim.Standing;
import xix.model.claim.Status;
import xix.model.member.Funding;
import xix.model.member.MemberIdentity;
import xix.model.member.Span;
import xix.model.period.Quarter;
import xix.model.provider.Provider;
import xix.model.rebate.DrugUse;
import xix.model.rebate.Exclusion;
import xix.model.rebate.RebateLine;
import xix.model.rebate.RebateRate;
import xix.model.table.Column;
import xix.model.table.Shape;

/** What must hold of a state of the demo's size. */
class DemoStateTest {
    private static final StateShape SHAPE = new StateShape(1, 1_500, YearMonth.of(2023, 10), YearMonth.of(2025, 12));
    private static final RecordedState STATE = new RecordedState();
    private static final StateSummary SUMMARY = SyntheticState.of(SHAPE).generate(STATE);
    private static final Map<String, List<RebateRate>> RATES =
            STATE.rebateRates.stream().collect(groupingBy(RebateRate::ndc));

    @Test
    void claimIdsAreUniqueDigitsAndEachAdjustmentFollowsAStandingPaidVersion() {
        Set<String> ids = new HashSet<>();
        Map<String, AdjudicatedLine> standing = new HashMap<>();
        Set<String> seen = new HashSet<>();
        for (List<AdjudicatedLine> claim : STATE.claims) {
            AdjudicatedLine line = claim.get(0);
            assertThat(ids.add(line.header().claimId())).isTrue();
            line.header().predecessor().ifPresent(id -> {
                AdjudicatedLine before = standing.remove(id);
                assertThat(before).as(id).isNotNull();
                assertThat(line.adjudication().paidDate())
                        .isAfter(before.adjudication().paidDate());
                int change = line.adjudication()
                        .paidAmount()
                        .compareTo(before.adjudication().paidAmount());
                seen.add(!line.pays() ? "void" : change > 0 ? "up" : change < 0 ? "down" : "level");
                seen.add(before.header().action() == Action.ORIGINAL ? "once" : "twice");
                seen.add(paidIn(line).equals(paidIn(before)) ? "same quarter" : "later quarter");
                seen.add(STATE.biller(line).isPublic() ? "public" : "private");
            });
            if (line.pays()) {
                standing.put(line.header().claimId(), line);
            }
        }
        assertThat(ids).allMatch(Pattern.compile("\\d{13}").asMatchPredicate());
        assertThat(seen).contains("void", "up", "down", "twice", "later quarter", "public", "private");
    }

    @Test
    void careIsGivenInLifeThenReceivedThenPaidByTheLastMonth() {
        assertThat(STATE.lines()).allMatch(line -> {
            MemberIdentity member = STATE.members.get(line.header().memberId());
            Service service = line.service();
            return inOrder(member.birthDate(), service.serviceFrom(), service.lastDay(), member.deathDate())
                    && inOrder(
                            SHAPE.firstDay(),
                            service.lastDay(),
                            line.adjudication().receivedDate(),
                            line.adjudication().paidDate(),
                            SHAPE.lastDay());
        });
        assertThat(STATE.capitation)
                .isNotEmpty()
                .allMatch(payment -> inOrder(SHAPE.firstDay(), payment.paidDate(), SHAPE.lastDay()));
    }

    @Test
    void membersAreBornChangeCategoryAndDieWhileEnrollmentStaysLevel() {
        assertThat(STATE.members.values())
                .anyMatch(member -> member.birthDate().isAfter(SHAPE.firstDay()))
                .anyMatch(member -> member.deathDate() != null)
                .hasSizeGreaterThan(2_000);
        assertThat(STATE.spans.values())
                .anyMatch(spans ->
                        spans.stream().map(Span::aidCategory).distinct().count() > 1);
        assertThat(STATE.spans.values().stream()
                        .flatMap(List::stream)
                        .filter(span -> span.covers(SHAPE.lastDay()))
                        .count())
                .isBetween(1_425L, 1_500L);
    }

    @Test
    void someClaimsAreDeniedAndVeryFewArePendedOrOutsideEverySpan() {
        assertThat(shareOfClaims(claim -> claim.get(0).adjudication().status() == Status.DENIED))
                .isBetween(0.04, 0.10);
        assertThat(shareOfClaims(claim -> claim.get(0).pays() && !claim.stream().allMatch(AdjudicatedLine::pays)))
                .isBetween(0.002, 0.03);
        assertThat(shareOfClaims(claim -> claim.get(0).adjudication().status() == Status.PENDED))
                .isBetween(0.0001, 0.005);
        assertThat(shareOfClaims(claim -> STATE.funding(claim.get(0)).isEmpty()))
                .isBetween(0.0001, 0.001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025Q1", "2025Q2", "2025Q3", "2025Q4"})
    void everyReportHasSomethingToShow(String name) {
        Quarter quarter = Quarter.parse(name);
        List<AdjudicatedLine> paid = STATE.lines()
                .filter(line -> line.pays() && paidIn(line).equals(quarter))
                .toList();
        List<AdjudicatedLine> byState =
                paid.stream().filter(line -> !line.header().isEncounter()).toList();

        assertThat(byState.stream()
                        .flatMap(line -> STATE.funding(line).stream())
                        .distinct())
                .contains(
                        Funding.MEDICAID,
                        Funding.CANCER_TREATMENT,
                        Funding.MEDICAID_CHIP,
                        Funding.SEPARATE_CHIP,
                        Funding.STATE_ONLY);
        assertThat(STATE.capitation)
                .anyMatch(payment -> Quarter.of(payment.paidDate()).equals(quarter));
        assertThat(byState)
                .anyMatch(line -> line.service().isFamilyPlanning())
                .anyMatch(line -> STATE.biller(line).isTribal()
                        && STATE.members.get(line.header().memberId()).isAmericanIndian());
        assertThat(paid.stream()
                        .filter(line -> line.drug().ndc() != null)
                        .map(DemoStateTest::rebateLine)
                        .filter(line ->
                                line.exclusion() == null && line.period().equals(quarter))
                        .map(RebateLine::recordType)
                        .distinct())
                .containsOnly("FFSU", "MCOU");
    }

    @Test
    void drugLinesMeetEachReasonForExclusion() {
        assertThat(STATE.lines()
                        .filter(line -> line.pays() && line.drug().ndc() != null)
                        .map(line -> rebateLine(line).exclusion())
                        .distinct())
                .contains(
                        Exclusion.NOT_MEDICAID,
                        Exclusion.BOUGHT_AT_340B,
                        Exclusion.NOTHING_PAID,
                        Exclusion.NO_AGREEMENT,
                        Exclusion.NO_RATE,
                        Exclusion.NO_CONVERSION);
        assertThat(STATE.rebateRates).anyMatch(rate -> rate.unitRebateAmount().signum() == 0);
    }

    @Test
    void theTemporaryIncreaseEndsWith2023() {
        assertThat(STATE.matchRates.subList(0, 2))
                .extracting(rate -> rate.fmap() + " " + rate.enhancedFmap())
                .containsExactly("55.32 68.72", "53.82 67.67");
    }

    @Test
    void everyCodeIsValid() {
        assertThat(invalidCodes(AdjudicatedLine.class, STATE.lines())).isEmpty();
        assertThat(invalidCodes(Provider.class, STATE.providers.values().stream()))
                .isEmpty();
        assertThat(invalidCodes(ServiceCategory.class, STATE.categories.stream()))
                .isEmpty();
    }

    @Test
    void theMainProviderTypesHavePeerGroupsOfTen() {
        Map<String, Long> billers =
                STATE.lines().map(STATE::biller).distinct().collect(groupingBy(Provider::providerType, counting()));

        assertThat(List.of(
                        "physician",
                        "dentist",
                        "pharmacy",
                        "hospital",
                        "laboratory",
                        "personal_care",
                        "waiver_services",
                        "transportation"))
                .allSatisfy(type -> assertThat(billers.get(type)).as(type).isGreaterThanOrEqualTo(10));
    }

    @Test
    void conspicuousProvidersAreWellAbovePeersInPaymentForEachClaim() {
        assertThat(SUMMARY.conspicuousProviders()).hasSize(6).allSatisfy(planted -> {
            Provider provider = STATE.providers.get(planted.providerId());
            double peers = meanPayment(other -> !other.equals(provider)
                    && other.providerType().equals(provider.providerType())
                    && Objects.equals(other.specialty(), provider.specialty()));
            assertThat(meanPayment(provider::equals) / peers)
                    .as(planted.toString())
                    .isGreaterThan(1.2);
        });
    }

    /** Leaves out drugs, where one infusion costs as much as twenty visits. */
    private static double meanPayment(Predicate<Provider> billers) {
        return STATE.claims.stream()
                .filter(claim -> claim.get(0).pays() && billers.test(STATE.biller(claim.get(0))))
                .mapToDouble(claim -> Money.sum(
                                claim,
                                line -> line.drug().ndc() == null
                                        ? line.adjudication().paidAmount()
                                        : null)
                        .doubleValue())
                .average()
                .orElseThrow();
    }

    private static RebateLine rebateLine(AdjudicatedLine line) {
        String ndc = line.drug().ndc();
        Standing standing = new Standing(
                line.header().claimId(),
                true,
                line.header().isEncounter(),
                false,
                line.adjudication().paidDate());
        return new DrugUse(
                        new ClaimLine(line, standing, null, STATE.funding(line).orElse(null), null),
                        STATE.biller(line).is340b(),
                        STATE.conversions.containsKey(ndc)
                                ? STATE.conversions.get(ndc).factor()
                                : null,
                        STATE.labelers.stream()
                                .filter(labeler -> ndc.startsWith(labeler.labelerCode()))
                                .toList(),
                        RATES.getOrDefault(ndc, List.of()).stream()
                                .map(rate -> new DrugUse.Rated(rate.period()))
                                .toList())
                .toRebateLine();
    }

    private static <R extends Record> Set<String> invalidCodes(Class<R> type, Stream<R> records) {
        Shape<R> shape = Shape.of(type);
        Set<String> invalid = new TreeSet<>();
        records.map(shape::toValues).forEach(values -> {
            for (int i = 0; i < values.length; i++) {
                Column column = shape.columns().get(i);
                if (column.codeSystem() != null
                        && values[i] instanceof String code
                        && !column.codeSystem().isValid(code)) {
                    invalid.add(column.name() + " " + code);
                }
            }
        });
        return invalid;
    }

    private static double shareOfClaims(Predicate<List<AdjudicatedLine>> test) {
        return (double) STATE.claims.stream().filter(test).count() / STATE.claims.size();
    }

    private static Quarter paidIn(AdjudicatedLine line) {
        return Quarter.of(line.adjudication().paidDate());
    }

    private static boolean inOrder(LocalDate... days) {
        List<LocalDate> known = Stream.of(days).filter(Objects::nonNull).toList();
        return known.equals(known.stream().sorted().toList());
    }
}
