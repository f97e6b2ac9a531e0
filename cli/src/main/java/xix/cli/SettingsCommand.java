package xix.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import xix.model.warehouse.Setting;
import xix.model.warehouse.Settings;
import xix.model.warehouse.Warehouse;
import xix.reports.document.Document;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;

@Command(name = "settings", description = "List the warehouse's settings, show one, or change one.")
final class SettingsCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", arity = "0..1", paramLabel = "KEY", description = "The setting, such as state.name.")
    private @Nullable String key;

    @Parameters(index = "1", arity = "0..1", paramLabel = "VALUE", description = "Its new value.")
    private @Nullable String value;

    @Mixin
    private WarehouseOption location;

    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        Warehouse warehouse = location.warehouse();
        List<Setting> shown = key == null ? List.of(Setting.values()) : List.of(Setting.ofKey(key, "xix settings"));
        if (value != null) {
            Setting setting = shown.get(0);
            Settings.store(warehouse.settingsFile(), setting, value);
            if (System.getenv(setting.variable()) != null) {
                command.commandLine()
                        .getErr()
                        .println("Stored, but " + setting.variable() + " overrides it while it is set.");
            }
        }
        Settings settings = warehouse.settings();
        List<Row> rows = shown.stream()
                .map(setting -> Row.of(setting.key(), settings.get(setting), setting.meaning()))
                .toList();
        output.write(
                Document.of(
                        new Result(List.of(Field.text("setting"), Field.text("value"), Field.text("meaning")), rows)),
                "settings");
    }
}
