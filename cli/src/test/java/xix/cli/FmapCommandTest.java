package xix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FmapCommandTest {
    @TempDir
    Path folder;

    @Test
    void proposesRowsInOrderAndSaysThatPublishedRatesGovern() {
        Terminal.Answer answer = Terminal.bare("fmap", "--income", "2025=48000/60000", "--fmap", "2024=53.82");

        assertThat(answer.out()).isEqualTo("""
                start_date,end_date,fmap,enhanced_fmap
                2023-10-01,2023-12-31,55.32,68.72
                2024-01-01,2024-09-30,53.82,67.67
                2024-10-01,2025-09-30,71.20,79.84
                """);
        assertThat(answer.err()).contains("FFY2025 is an estimate", "published rates govern");
    }

    @Test
    void aTableGivesOneStatesYearsAndSaysWhatItCouldNotUse() throws IOException {
        Path table = Files.writeString(folder.resolve("rates.csv"), """
                fiscal_year,state,efmap_as_listed,regular_fmap
                2010,North,0.7000,
                2025,North,0.7100,0.6000
                2025,South,0.6500,0.5000
                """);

        Terminal.Answer answer = Terminal.bare("fmap", "--table", table, "--state", "north");

        assertThat(answer.rows()).containsExactly("2024-10-01,2025-09-30,60.00,72.00");
        assertThat(answer.err()).contains("FFY2010 is left out", "lists an enhanced FMAP of 71.00");
        assertThat(Terminal.bare("fmap", "--table", table, "--state", "Nort").err())
                .contains("Did you mean North?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fmap",
                "fmap --fmap 2024=0.5382",
                "fmap --fmap 2024=60 --fmap 2024=61",
                "fmap --income 2024=5/0",
                "fmap --state Ohio"
            })
    void wrongUsageWritesNoRows(String command) {
        Terminal.Answer answer = Terminal.bare((Object[]) command.split(" ", -1));

        assertThat(answer.status()).isEqualTo(ExitStatus.WRONG_USAGE);
        assertThat(answer.out()).isEmpty();
    }
}
