package xix.cli;

import java.io.PrintWriter;
import java.time.Clock;
import java.time.ZoneId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import xix.etl.load.Load;
import xix.model.warehouse.Publication;
import xix.model.warehouse.Warehouse;
import xix.model.warehouse.WriterLock;

@Command(
        name = "upgrade",
        description = "Bring a warehouse of an older format up to date. The next load would do the same.")
final class UpgradeCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private WarehouseOption location;

    @Override
    public void run() {
        Warehouse warehouse = location.warehouse();
        PrintWriter err = command.commandLine().getErr();
        // Taking the lock would make the folder of a mistyped warehouse.
        warehouse.publication(null);
        try (WriterLock lock = warehouse.lock()) {
            Publication latest = new Load(warehouse, Clock.system(ZoneId.systemDefault()), err::println).upgrade(lock);
            err.println("Publication " + latest.number() + " has format " + latest.formatVersion()
                    + ", which is the current one.");
        }
    }
}
