package xix.etl.x12;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import xix.etl.intake.Arrival;
import xix.etl.x12.profile.Profile;
import xix.model.x12.ClaimPayment;
import xix.model.x12.EnrolledMember;
import xix.model.x12.MemberEvent;
import xix.model.x12.PremiumPayment;
import xix.model.x12.Remittance;

/** Damages valid files at random, from fixed seeds. Whatever is left must be read, joined and accounted for. */
class MutationTest {
    private static final int MUTANTS = 200;
    private static final String ALPHABET = "*~:^|\n -.0019AISZ\u00C9";
    private static final Pattern RECORD = Pattern.compile("(?:^|~)[\\s~]*(CLM|CLP|INS|RMR)(?=[*~]|$)");

    @TempDir
    Path folder;

    @ParameterizedTest
    @Timeout(120)
    @ValueSource(
            strings = {
                "professional.837",
                "encounter.837",
                "dental.837",
                "march.835",
                "encounter.835",
                "enrollment.834",
                "capitation.820"
            })
    void everyRecordIsAccountedFor(String name) {
        String valid = Exchange.sample(name);
        X12Options lenient = new X12Options(Profile.named("default"), true, true, true, folder.resolve("answers"));
        for (int seed = 0; seed < MUTANTS; seed++) {
            Random random = new Random(seed);
            String mutant = mutated(mutated(valid, random), random);
            Exchange exchange = new Exchange(folder)
                    .with(
                            seed % 10 == 0
                                    ? lenient
                                    : new X12Options(lenient.profile(), true, seed % 2 == 0, true, null));
            List<Arrival<?>> arrivals = exchange.load(mutant);
            if (mutant.startsWith(valid.substring(0, 107))) {
                assertAccountedFor(mutant, arrivals, name + " with seed " + seed);
            }
            assertThat(Exchange.problems(arrivals))
                    .noneMatch(problem -> problem.contains("MEMBER") || problem.contains("19880402"));
            assertThat(exchange.joined().lines().isEmpty())
                    .isEqualTo(exchange.stored(ClaimPayment.class).isEmpty());
            if (!exchange.stored(MemberEvent.class).isEmpty()) {
                assertThat(EnrolledMember.of(exchange.stored(MemberEvent.class)))
                        .isNotNull();
            }
        }
    }

    @Test
    void aFileCutAnywhereLoadsNothing() {
        String valid = Exchange.sample("march.835");

        for (int length = 107; length < valid.length() - 2; length++) {
            List<Arrival<?>> arrivals = new Exchange(folder).load(valid.substring(0, length));
            assertThat(arrivals).as("cut at %d", length).isNotEmpty().allMatch(arrival -> arrival.problem() != null);
        }
    }

    /** Counts the records with a pattern, which shares no code with the reader. */
    private static void assertAccountedFor(String mutant, List<Arrival<?>> arrivals, String description) {
        long written = RECORD.matcher(mutant.replace("\n", "")).results().count();
        long seen = arrivals.stream().filter(MutationTest::isDetail).count();
        long adjustmentsOfTheirOwn = arrivals.stream()
                .filter(arrival -> arrival.row() instanceof PremiumPayment premium
                        && premium.payment().paymentId().startsWith(premium.traceNumber() + "-"))
                .count();
        assertThat(arrivals).as(description).isNotEmpty();
        assertThat(seen).as(description).isBetween(written, written + adjustmentsOfTheirOwn);
    }

    private static boolean isDetail(Arrival<?> arrival) {
        return arrival.row() == null
                ? arrival.content() != null && arrival.content().matches("(CLM|CLP|INS|RMR).*")
                : !(arrival.row() instanceof Remittance);
    }

    private static String mutated(String text, Random random) {
        int at = random.nextInt(text.length());
        char any = ALPHABET.charAt(random.nextInt(ALPHABET.length()));
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        switch (random.nextInt(8)) {
            case 0 -> {
                return text.substring(0, at) + any + text.substring(at + 1);
            }
            case 1 -> {
                return text.substring(0, at) + any + text.substring(at);
            }
            case 2 -> {
                return text.substring(0, at + 1) + text.substring(Math.min(text.length(), at + 1 + random.nextInt(40)));
            }
            case 3 -> lines.set(line, " ");
            case 4 -> lines.add(line, lines.get(random.nextInt(lines.size())));
            case 5 -> Collections.swap(lines, line, random.nextInt(lines.size()));
            case 6 -> lines.set(line, lines.get(line).replaceFirst("\\*[^*~]+~", "*~"));
            default -> lines.set(line, lines.get(line).replaceFirst("\\*[^*~]+", "*"));
        }
        return String.join("\n", lines) + "\n";
    }
}
