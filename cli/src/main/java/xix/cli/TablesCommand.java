package xix.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import xix.reports.DataDictionary;

@Command(name = "tables", description = "List the tables, or the columns of one.")
final class TablesCommand implements Runnable {
    @Parameters(paramLabel = "TABLE", arity = "0..1", description = "The table to describe.")
    private @Nullable String table;

    @Mixin
    private OutputOptions output;

    /** The dictionary is the same for every warehouse, but scripts pass the option to every command. */
    @Mixin
    @SuppressWarnings("UnusedVariable")
    private WarehouseOption location;

    @Override
    public void run() {
        if (table == null) {
            output.write(DataDictionary.tables(), "tables");
        } else {
            output.write(DataDictionary.columnsOf(table), table + "-columns");
        }
    }
}
