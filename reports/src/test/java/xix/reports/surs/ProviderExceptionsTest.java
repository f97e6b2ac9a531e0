package xix.reports.surs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import xix.reports.surs.ProviderExceptions.Ranked;

class ProviderExceptionsTest {
    @Test
    void scoresTheDistanceBeyondTheLimit() {
        List<Activity> providers = alike(9, "physician", "family");
        providers.add(provider("X", "physician", "family", 40, 200));

        Ranked first = ProviderExceptions.rank(providers).get(0);

        // Two measures, each 40 / 50 * ln 2 / 0.1 - 3 = 2.545.
        assertThat(first.score()).isEqualTo("5.10");
        assertThat(first.providerId()).isEqualTo("X");
        assertThat(first.reasons()).contains("Paid per member $200.00 against a peer median of $100.00.");
    }

    @Test
    void neitherATinyPracticeNorALargeOneLeads() {
        List<Activity> providers = alike(9, "physician", "family");
        providers.add(provider("tiny", "physician", "family", 1, 90_000));
        providers.add(provider("small", "physician", "family", 5, 200));
        providers.add(provider("large", "physician", "family", 50_000, 110));
        providers.add(provider("lead", "physician", "family", 40, 200));

        assertThat(ProviderExceptions.rank(providers))
                .filteredOn(row -> row.score().signum() > 0)
                .extracting(Ranked::providerId)
                .containsExactly("lead");
    }

    @Test
    void comparesOnlyWithPeersAndRollsSmallSpecialtiesUp() {
        List<Activity> providers = alike(8, "physician", "family");
        providers.add(provider("rare", "physician", "allergy", 40, 100));
        providers.add(provider("sole", "hospice", null, 40, 9_000));
        providers.add(provider("unknown", null, null, 40, 100));

        assertThat(ProviderExceptions.rank(providers))
                .allMatch(row -> row.score().signum() == 0)
                .extracting(Ranked::providerId, Ranked::peerGroup, Ranked::reasons)
                .contains(
                        tuple("P0", "physician / family", "Within its peers' limits."),
                        tuple("rare", "physician / all", "Within its peers' limits."),
                        tuple("sole", "hospice / all", "Too few peers to compare."),
                        tuple("unknown", "professional claims", "Within its peers' limits."));
    }

    @Test
    void ranksTiesByIdentifierAndCopesWithNothingPaid() {
        List<Activity> providers = alike(6, "plan", null);
        providers.add(provider("A", "plan", null, 40, 0));
        providers.add(provider("B", "plan", null, 40, -5));
        Collections.reverse(providers);

        assertThat(ProviderExceptions.rank(providers))
                .extracting(row -> row.rank() + row.providerId())
                .containsExactly("1A", "2B", "3P0", "4P1", "5P2", "6P3", "7P4", "8P5");
        assertThat(ProviderExceptions.rank(List.of())).isEmpty();
    }

    @Test
    void findsUpcodingThatCostsLittle() {
        List<Activity> providers = alike(9, "physician", null);
        providers.add(new Activity(
                "X",
                null,
                "physician",
                null,
                "professional",
                40,
                40,
                new BigDecimal(4400),
                40,
                40,
                BigDecimal.ZERO,
                40,
                30));

        assertThat(ProviderExceptions.rank(providers).get(0).reasons())
                .isEqualTo("Visits billed at the top level 75% against a peer median of 0%.");
    }

    private static List<Activity> alike(int count, String type, String specialty) {
        return IntStream.range(0, count)
                .mapToObj(index -> provider("P" + index, type, specialty, 40, 100))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Activity provider(String id, String type, String specialty, long members, long paidPerMember) {
        BigDecimal paid = BigDecimal.valueOf(members * paidPerMember);
        return new Activity(
                id,
                null,
                type,
                specialty,
                "professional",
                members,
                members,
                paid,
                members,
                members,
                BigDecimal.ZERO,
                members,
                0);
    }
}
