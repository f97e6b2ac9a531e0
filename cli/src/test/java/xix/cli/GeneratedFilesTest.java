package xix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"extracts", "x12"})
    void inspectFindsNoErrorOrWarning(String format, @TempDir Path folder) {
        Terminal.Answer generated = Terminal.bare(
                "generate", folder, "--format", format, "--eligibles=200", "--from=2025-01", "--to=2025-06");
        assertThat(generated.status()).as(generated.err()).isZero();

        Terminal.Answer inspected = Terminal.bare("inspect", folder, "--format=csv");

        assertThat(inspected.err()).isEmpty();
        assertThat(inspected.rows()).hasSizeGreaterThan(10).allMatch(row -> row.endsWith(",ok,0,0"));
    }
}
