package xix.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.output.Format;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;

@Command(name = "fmap", description = "Propose a state's match_rates file, with the temporary increases, as CSV.")
final class FmapCommand implements Runnable {
    private static final List<Field> COLUMNS = List.of(
            Field.text("start_date"), Field.text("end_date"), Field.money("fmap"), Field.money("enhanced_fmap"));

    @Spec
    private CommandSpec command;

    @Option(
            names = "--fmap",
            paramLabel = "YEAR=PERCENT",
            description = "A federal fiscal year's regular FMAP, such as 2024=53.82. Repeatable.")
    private List<String> fmaps = new ArrayList<>();

    @Option(
            names = "--income",
            paramLabel = "YEAR=STATE/US",
            description = "The incomes per head for a year's formula, such as 2024=52000/60000. Repeatable.")
    private List<String> incomes = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description = "A CSV file with fiscal_year, state and regular_fmap, a fraction.")
    private @Nullable Path table;

    @Option(names = "--state", paramLabel = "NAME", description = "The state to take from the table.")
    private @Nullable String state;

    @Option(names = "--output", paramLabel = "FILE", description = "The file to write. Default: standard output.")
    private @Nullable Path file;

    @Override
    public void run() {
        FmapProposal proposal = new FmapProposal();
        fmaps.forEach(proposal::addFmap);
        incomes.forEach(proposal::addIncomes);
        if (table != null && state != null) {
            proposal.addTable(table, state);
        } else if (table != null || state != null) {
            throw new XixException(ErrorCode.WRONG_USAGE, "--table and --state go together. Give both.");
        }
        Result rates = new Result(
                COLUMNS,
                proposal.rates().stream()
                        .map(rate -> Row.of(rate.startDate(), rate.endDate(), rate.fmap(), rate.enhancedFmap()))
                        .toList());
        if (file == null) {
            Format.CSV.stream(rates, command.commandLine().getOut());
        } else {
            Format.CSV.stream(rates, file);
        }
        proposal.cautions()
                .forEach(caution -> Messages.print(command.commandLine().getErr(), caution));
    }
}
