package xix.model.family;

import static org.assertj.core.api.Assertions.assertThat;
import static xix.model.family.Line.paid;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import xix.model.Money;
import xix.model.claim.Claim;
import xix.model.claim.Status;
import xix.model.federal.FederalEntry;
import xix.model.ledger.LedgerEntry;

class FamiliesPropertyTest {
    private static final List<String> AID = Arrays.asList("ADULT", "ADULT", "EXP", "SCHIP", "STATE", null);
    private static final List<Status> STATUSES =
            List.of(Status.PAID, Status.PAID, Status.PAID, Status.DENIED, Status.PENDED);

    @Property(seed = "19", tries = 500)
    void everyVersionIsAccountedForAndTheOrderOfLinesDoesNotMatter(@ForAll long seed) {
        Random random = new Random(seed);
        List<Line> lines = new ArrayList<>();
        int versions = 1 + random.nextInt(8);
        for (int i = 0; i < versions; i++) {
            Line line = anyLine("C" + i, random).status(STATUSES.get(random.nextInt(STATUSES.size())));
            String target = "C" + random.nextInt(versions + 1);
            int action = random.nextInt(4);
            lines.add(action == 0 ? line : action == 1 ? line.voiding(target) : line.replacing(target));
        }
        Postings postings = Line.post(lines.toArray(Line[]::new));
        Collections.shuffle(lines, random);

        assertThat(Line.post(lines.toArray(Line[]::new))).isEqualTo(postings);
        assertThat(postings.claims().size() + postings.rejected().size()).isEqualTo(versions);
        List<Claim> finals = postings.claims().stream()
                .filter(claim -> claim.standing().isFinal())
                .toList();
        assertThat(finals).extracting(claim -> claim.standing().familyId()).doesNotHaveDuplicates();
        assertThat(Money.sum(postings.ledger(), LedgerEntry::amount)).isEqualTo(Money.sum(finals, Claim::paidAmount));
        for (LedgerEntry entry : postings.ledger()) {
            LocalDate day = entry.entryDate();
            assertThat(Money.sum(
                            postings.federal(), federal -> federal.entryDate().equals(day) ? federal.amount() : null))
                    .isEqualTo(Money.sum(
                            postings.ledger(), other -> other.entryDate().equals(day) ? other.amount() : null));
        }
    }

    @Property(seed = "64", tries = 500)
    void aVoidedFamilyLeavesNothingClaimedAtAnyRate(@ForAll long seed) {
        Random random = new Random(seed);
        List<Line> lines = new ArrayList<>(List.of(anyLine("C0", random)));
        int replacements = random.nextInt(5);
        for (int i = 1; i <= replacements; i++) {
            lines.add(anyLine("C" + i, random).replacing("C" + (i - 1)));
        }
        lines.add(anyLine("V", random).voiding("C" + replacements));

        Map<List<Object>, BigDecimal> claimed = new HashMap<>();
        for (FederalEntry entry : Line.post(lines.toArray(Line[]::new)).federal()) {
            claimed.merge(Arrays.asList(entry.placement(), entry.matchRate()), entry.amount(), BigDecimal::add);
        }
        assertThat(claimed.values()).allMatch(amount -> amount.signum() == 0);
    }

    private static Line anyLine(String id, Random random) {
        LocalDate day = LocalDate.of(2025, 1, 3).plusDays(random.nextInt(1000));
        Line line = paid(
                        id,
                        day.toString(),
                        BigDecimal.valueOf(random.nextInt(30_000) - 3_000L, 2).toString())
                .aid(AID.get(random.nextInt(AID.size())))
                .category(random.nextInt(4) == 0 ? "OUT" : "PHYS");
        line = random.nextInt(5) == 0 ? line.familyPlanning() : line;
        return random.nextBoolean() ? line.publicProvider() : line;
    }
}
