package xix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a warehouse of format 1, which has none of the tables that the rules may read. */
class SursCommandsTest {
    @TempDir
    Path folder;

    private Terminal xix;
    private String provider;

    @BeforeEach
    void unpack() throws IOException {
        xix = StoredWarehouse.unpack(1, folder.resolve("warehouse"));
        provider = xix.query(
                        "select billing_provider_id from claim where is_final and not is_encounter group by 1 order by count(*) desc, 1 limit 1")
                .get(0);
    }

    @Test
    void aRunIsRepeatedFromItsOwnCopyOfTheStudy() throws IOException {
        Path run = folder.resolve("run");
        assertThat(xix.run("surs", "copy", "providers").status()).isZero();
        assertThat(xix.run("surs", "run", "--period=2025", "--output", run).status())
                .isZero();
        Files.writeString(xix.warehouse().resolve("studies/providers.yaml"), "subject: member");

        assertThat(xix.csv("surs", "repeat", run).out())
                .isEqualTo(Files.readString(run.resolve("exceptions.csv")))
                .contains(provider);
        Files.writeString(run.resolve("study.yaml"), "extends: providers");
        assertThat(xix.run("surs", "repeat", run).err()).contains("has changed since the run");
    }

    @Test
    void aReaderOfCsvIsToldOfRulesThatDidNotRun() {
        assertThat(xix.csv("report", "surs-findings", "--period=2025").err()).contains("Not run: ncci-pair needs NCCI");
    }

    @Test
    void aSampleIsReviewedAndExtrapolated() throws IOException {
        Path sample = folder.resolve("sample");
        Path worksheet = sample.resolve("worksheet.csv");
        assertThat(xix.run(
                                "surs",
                                "sample",
                                "--provider",
                                provider,
                                "--period=2025",
                                "--seed=12345",
                                "--output",
                                sample)
                        .status())
                .isZero();
        assertThat(xix.run("surs", "extrapolate", sample).err())
                .contains("worksheet.csv line 2, audited_amount: it is blank");

        List<String> lines = Files.readAllLines(worksheet).stream()
                .map(line -> line.replaceFirst(",,$", ",\\$0.00,No record"))
                .toList();
        Files.write(worksheet, lines.subList(0, lines.size() - 1));
        assertThat(xix.run("surs", "extrapolate", sample).err()).contains("leaving a claim out would bias the result");

        // The frame is smaller than the sample, so every claim is reviewed and all that was paid is owed.
        Files.write(worksheet, lines);
        String paid = xix.query(
                        "select sum(paid_amount) from claim where is_final and not is_encounter and year(service_from) = 2025 and billing_provider_id = '"
                                + provider + "'")
                .get(0);
        assertThat(xix.run("surs", "extrapolate", sample).err().replace(",", ""))
                .contains("Amount to recover: $" + paid);
        assertThat(sample.resolve("packet.pdf")).isNotEmptyFile();
    }
}
