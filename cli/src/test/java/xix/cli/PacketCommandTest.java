package xix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PacketCommandTest {
    @TempDir
    Path folder;

    private Terminal xix;

    @BeforeEach
    void unpack() throws IOException {
        xix = StoredWarehouse.unpack(1, folder.resolve("warehouse"));
    }

    @Test
    void oneCommandWritesEveryTableAndThePublicPacketNamesNoMember() throws IOException {
        Path packet = folder.resolve("packet");
        Terminal.Answer answer = xix.run("packet", "--period=2025-02", "--public", "--output", packet);

        assertThat(answer.status()).as(answer.err()).isZero();
        try (Stream<Path> files = Files.list(packet)) {
            assertThat(files.map(file -> file.getFileName().toString().replaceFirst("^\\d+-", "")))
                    .contains("packet.pdf", "packet.xlsx", "mars-prompt-pay.csv", "cms-416.csv")
                    .doesNotContain("mars-capitation-faults.csv");
        }
    }

    @Test
    void drugDollarsAndAdHocFactsTieToTheLedger() {
        String drugs =
                "select sum(amount) from ledger_entry inner join claim_line using (claim_id, line_number) where ndc is not null and kind like 'claim%' and year(service_date) = 2025";

        assertThat(xix.total("mars-drugs", "2025", "paid_amount"))
                .isPositive()
                .isEqualByComparingTo(xix.query(drugs).get(0));
        assertThat(xix.total("mars-expenditures", "2025", "paid_amount"))
                .isEqualByComparingTo(xix.csv("query", "select sum(amount) from {spending} as spent", "--period=2025")
                        .rows()
                        .get(0));
    }
}
