package xix.sample.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
    private static final LocalDate MONDAY = LocalDate.of(2025, 1, 6);

    @Test
    void groupsComeInOrderAndKeepTheirOwnThroughHundredsOfFiles(@TempDir Path scratch) throws IOException {
        Spool spool = new Spool(scratch, 2);
        for (int i = 0; i < 900; i++) {
            spool.add(new Posting(MONDAY.minusDays(i % 3), "partner", "party", i, "x"));
        }
        List<List<Integer>> groups = new ArrayList<>();
        spool.drain(group ->
                groups.add(group.stream().map(posting -> (int) posting.cents()).toList()));

        assertThat(groups).containsExactly(everyThirdFrom(2), everyThirdFrom(1), everyThirdFrom(0));
        assertThat(scratch).isEmptyDirectory();
    }

    private static List<Integer> everyThirdFrom(int first) {
        return IntStream.range(0, 300).mapToObj(i -> first + 3 * i).toList();
    }
}
