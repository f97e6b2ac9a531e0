package xix.model.warehouse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarehouseTest {
    @TempDir
    Path folder;

    @Test
    void eachPublicationReadsBackAsItWasWritten() {
        Warehouse warehouse = new Warehouse(folder);
        warehouse.publish(publication(1, Publication.FORMAT_VERSION));
        warehouse.publish(publication(2, Publication.FORMAT_VERSION));

        assertThat(warehouse.publication(1)).isEqualTo(publication(1, Publication.FORMAT_VERSION));
        assertThat(warehouse.publication(null).number()).isEqualTo(2);
        assertThatThrownBy(() -> warehouse.publication(3)).hasMessageContaining("from 1 to 2");
    }

    @Test
    void aNewerFormatIsRefused() {
        Warehouse warehouse = new Warehouse(folder);
        warehouse.publish(publication(1, Publication.FORMAT_VERSION + 1));

        assertThatThrownBy(warehouse::latest).hasMessageContaining("Upgrade XIX");
    }

    @Test
    void aSecondWriterIsToldToWait() {
        Warehouse warehouse = new Warehouse(folder);
        WriterLock first = warehouse.lock();

        assertThatThrownBy(warehouse::lock).hasMessageContaining("wait");
        first.close();
        warehouse.lock().close();
    }

    @Test
    void theEnvironmentOverridesTheSettingsFile() {
        Path file = folder.resolve("settings.properties");
        Settings.store(file, Setting.STATE_NAME, "Hawaiʻi");
        Settings.store(file, Setting.FISCAL_YEAR_START, "7");
        Settings settings = Settings.read(file, Map.of("XIX_FISCAL_YEAR_START", "10"));

        assertThat(settings.get(Setting.STATE_NAME)).isEqualTo("Hawaiʻi");
        assertThat(settings.period("SFY2025").firstDay()).isEqualTo("2024-10-01");
    }

    @Test
    void aMisspeltSettingNamesTheNearest() throws IOException {
        Path file = Files.writeString(folder.resolve("settings.properties"), "state.nme=Ohio");

        assertThatThrownBy(() -> Settings.read(file, Map.of())).hasMessageContaining("Did you mean state.name?");
    }

    private static Publication publication(int number, int format) {
        return new Publication(
                format,
                "id",
                number,
                "2025-04-01T00:00:00Z",
                "2025-04",
                Map.of("claim", new TableVersion(number, List.of("claim_id"), List.of("a.parquet"))),
                List.of(new Publication.FileRead("abc", "claims", 2, new BigDecimal("1234567890123.10"))),
                List.of(new Closing("2024Q4", 1, new BigDecimal("45.00"))));
    }
}
