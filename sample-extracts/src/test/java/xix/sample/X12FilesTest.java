package xix.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the files by splitting on their delimiters, so that it shares nothing with the writer or the product's reader. */
class X12FilesTest {
    private static final StateShape SHAPE = new StateShape(1, 200, YearMonth.of(2025, 1), YearMonth.of(2025, 6));

    @TempDir
    static Path folder;

    @BeforeAll
    static void generate() {
        ExtractFiles.write(SHAPE, StateFormat.X12, folder.resolve("x12"));
        ExtractFiles.write(SHAPE, StateFormat.X12, folder.resolve("again"));
    }

    @Test
    void theSameSeedGivesTheSameBytesAndNoTemporaryFileIsLeft() throws IOException {
        for (Path file : files("")) {
            assertThat(file)
                    .isRegularFile()
                    .hasSameBinaryContentAs(folder.resolve("again").resolve(file.getFileName()));
        }
        assertThat(files(".csv"))
                .extracting(file -> file.getFileName().toString())
                .contains("providers.csv")
                .doesNotContain("members.csv", "capitation.csv", "claims-2025Q1.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {".837", ".835", ".834", ".820"})
    void everyTrailerCountsWhatItCloses(String extension) throws IOException {
        List<List<String>> segments = segments(extension);
        assertThat(loops(segments, "ISA", "IEA")).isNotEmpty().allSatisfy(interchange -> {
            List<List<List<String>>> sets = loops(interchange, "ST", "SE");
            assertThat(String.join("*", interchange.get(0))).hasSize(105);
            assertThat(interchange)
                    .endsWith(
                            List.of("GE", "" + sets.size(), interchange.get(1).get(6)),
                            List.of("IEA", "1", interchange.get(0).get(13)));
            sets.forEach(set -> assertThat(set)
                    .endsWith(List.of("SE", "" + set.size(), set.get(0).get(2))));
        });
    }

    @Test
    void eachPayeeHasOneBalancedPaymentInACycleAndNoneIsNegative() throws IOException {
        List<List<List<String>>> payments = loops(segments(".835"), "ST", "SE");
        for (List<List<String>> payment : payments) {
            assertThat(sum(payment, "BPR", 2))
                    .isNotNegative()
                    .isEqualByComparingTo(sum(payment, "CLP", 4).subtract(sum(payment, "PLB", 4)));
            assertThat(sum(payment, "CLP", 4))
                    .isEqualByComparingTo(sum(payment, "SVC", 3))
                    .isEqualByComparingTo(sum(payment, "CLP", 3).subtract(sum(payment, "CAS", 3)));
        }
        assertThat(payments.stream().map(payment -> payment.get(1).get(16) + payment.get(7)))
                .doesNotHaveDuplicates();
        assertThat(sum(segments(".835"), "PLB", 4)).isNotZero();
    }

    @Test
    void aPremiumPaymentIsTheSumOfItsMembers() throws IOException {
        assertThat(loops(segments(".820"), "ST", "SE"))
                .hasSize(2 * 6)
                .allSatisfy(payment -> assertThat(sum(payment, "BPR", 2)).isEqualByComparingTo(sum(payment, "RMR", 4)));
    }

    private static BigDecimal sum(List<List<String>> segments, String name, int element) {
        return segments.stream()
                .filter(segment -> segment.get(0).equals(name))
                .map(segment -> new BigDecimal(segment.get(element)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static List<List<List<String>>> loops(List<List<String>> segments, String opener, String closer) {
        List<List<List<String>>> loops = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < segments.size(); i++) {
            if (segments.get(i).get(0).equals(opener)) {
                start = i;
            } else if (segments.get(i).get(0).equals(closer)) {
                loops.add(segments.subList(start, i + 1));
            }
        }
        return loops;
    }

    private static List<List<String>> segments(String extension) throws IOException {
        List<List<String>> segments = new ArrayList<>();
        for (Path file : files(extension)) {
            Files.readAllLines(file)
                    .forEach(line -> segments.add(List.of(line.replace("~", "").split("\\*", -1))));
        }
        return segments;
    }

    private static List<Path> files(String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("x12"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
