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
import org.junit.jupiter.api.Test;
import xix.model.federal.ClosedQuarters;
import xix.model.federal.FederalEntry;
import xix.model.period.Quarter;

/** The FMAP is 60 in 2025Q1, 55 in 2025Q2 and 50 from then on. */
class ClosedQuartersTest {
    private static final Quarter FIRST = new Quarter(2025, 1);

    private final Books books = new Books();

    /** One family's federal entries through loads and closings, as the warehouse keeps them. */
    private static final class Books {
        private List<FederalEntry> entries = List.of();
        private Quarter lastClosed = FIRST.plus(-1);

        void load(Line... lines) {
            entries = ClosedQuarters.entries(filed(), Line.post(lines).federal(), lastClosed);
        }

        void close(Quarter quarter) {
            lastClosed = quarter;
        }

        List<FederalEntry> filed() {
            return entries.stream()
                    .filter(entry -> entry.quarter().compareTo(lastClosed) <= 0)
                    .toList();
        }

        List<String> in(Quarter quarter) {
            return entries.stream()
                    .filter(entry -> entry.quarter().equals(quarter))
                    .map(Line::describe)
                    .toList();
        }
    }

    @Test
    void aLateClaimGoesOnLine7OfTheFirstOpenQuarterOnce() {
        books.close(FIRST);
        books.load(paid("A", "2025-03-21", "80"));
        assertThat(books.in(FIRST)).isEmpty();
        assertThat(books.in(FIRST.plus(1))).containsExactly("cms-64 7 5A 2025Q1 60 80.00");

        books.close(FIRST.plus(1));
        books.load(paid("A", "2025-03-21", "80"));
        assertThat(books.in(FIRST.plus(2))).isEmpty();
    }

    @Test
    void retroactiveEligibilityGivesBackAtOneRateAndClaimsAtTheOther() {
        books.load(paid("A", "2025-02-14", "3000"));
        books.close(FIRST);
        books.load(paid("A", "2025-02-14", "3000").aid("EXP"));

        assertThat(books.in(FIRST)).containsExactly("cms-64 6 5A 60 3000.00");
        assertThat(books.in(FIRST.plus(1)))
                .containsExactly("cms-64 10B 5A 2025Q1 60 -3000.00", "cms-64 7 5A 2025Q1 90 3000.00");
    }

    @Test
    void aHeldPaymentIsClaimedWhenItsCauseIsMended() {
        books.load(paid("A", "2025-02-14", "45").aid(null));
        books.close(FIRST);
        books.load(paid("A", "2025-02-14", "45"));

        assertThat(books.in(FIRST.plus(1)))
                .containsExactly("held NO_ELIGIBILITY -45.00", "cms-64 7 5A 2025Q1 60 45.00");
    }

    @Test
    void whatMissesTheFilingLimitIsHeldOnceAndNeverGivenBack() {
        books.close(FIRST.plus(6));
        books.load(paid("A", "2025-02-14", "80"));
        assertThat(books.in(FIRST.plus(7))).containsExactly("cms-64 7 5A 2025Q1 60 80.00");

        Books late = new Books();
        late.close(FIRST.plus(7));
        late.load(paid("A", "2025-02-14", "80"));
        assertThat(late.in(FIRST.plus(8))).containsExactly("held PAST_FILING_LIMIT 80.00");

        late.close(FIRST.plus(8));
        late.load(paid("A", "2025-02-14", "80"), paid("V", "2027-04-02", "0").voiding("A"));
        assertThat(late.in(FIRST.plus(9))).containsExactly("held PAST_FILING_LIMIT -80.00");
    }

    @Property(seed = "21", tries = 400)
    void filedQuartersNeverChangeAndAllFilingsSumToThePresentTruth(@ForAll long seed) {
        Line[] lines = history(new Random(seed), 7, false);

        assertThat(byRate(books.entries)).isEqualTo(byRate(Line.post(lines).federal()));
    }

    @Property(seed = "95", tries = 400)
    void aVoidedFamilysLifetimeFederalShareIsZeroWhateverWasFiledOnTheWay(@ForAll long seed) {
        history(new Random(seed), 11, true);

        assertThat(byRate(books.entries)).isEmpty();
    }

    /** Versions arrive in any order and eligibility changes, between closings. The last load has the whole family. */
    private Line[] history(Random random, int quarters, boolean endsInVoid) {
        books.entries = List.of();
        books.close(FIRST.plus(-1));
        List<Line> family = new ArrayList<>();
        int versions = 1 + random.nextInt(4);
        List<LocalDate> days = random.ints(versions + 1, 0, quarters * 90)
                .sorted()
                .mapToObj(FIRST.firstDay()::plusDays)
                .toList();
        for (int i = 0; i < versions; i++) {
            Line line = paid(
                    "C" + i,
                    days.get(i).toString(),
                    BigDecimal.valueOf(1 + random.nextInt(30_000), 2).toString());
            family.add(i == 0 ? line : (random.nextBoolean() ? line.publicProvider() : line).replacing("C" + (i - 1)));
        }
        if (endsInVoid) {
            family.add(paid("V", days.get(versions).toString(), "0").voiding("C" + (versions - 1)));
        }
        Collections.shuffle(family, random);
        for (int arrived = 1; arrived <= family.size() + 1; arrived++) {
            String aid = Arrays.asList("ADULT", "ADULT", "EXP", "MCHIP", "STATE", null)
                    .get(random.nextInt(6));
            family.forEach(line -> line.aid(aid));
            Quarter next = books.lastClosed.plus(random.nextInt(4));
            books.close(next.since(FIRST) < quarters ? next : books.lastClosed);
            List<FederalEntry> filed = books.filed();
            books.load(family.subList(0, Math.min(arrived, family.size())).toArray(Line[]::new));
            assertThat(books.filed()).containsExactlyInAnyOrderElementsOf(filed);
        }
        return family.toArray(Line[]::new);
    }

    /** What stands claimed or held in each place, without the places that net to zero. */
    private static Map<List<Object>, BigDecimal> byRate(List<FederalEntry> entries) {
        Map<List<Object>, BigDecimal> sums = new HashMap<>();
        for (FederalEntry entry : entries) {
            sums.merge(
                    Arrays.asList(
                            entry.placement(),
                            entry.matchRate(),
                            entry.summaryLine() == null ? null : entry.rateQuarter()),
                    entry.amount(),
                    BigDecimal::add);
        }
        sums.values().removeIf(amount -> amount.signum() == 0);
        return sums;
    }
}
