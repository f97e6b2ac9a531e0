package xix.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import xix.etl.rebate.Crosswalk;
import xix.model.table.Shape;
import xix.reports.document.Words;
import xix.reports.output.Format;
import xix.reports.result.Result;

@Command(name = "factors", description = "Propose a drug_unit_conversions file from CMS's NDC-HCPCS crosswalk, as CSV.")
final class RebateFactorsCommand implements Runnable {
    private static final int MOST_NAMED = 10;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The crosswalk as published, in CSV or Excel.")
    private Path crosswalk;

    @Option(names = "--output", paramLabel = "FILE", description = "The file to write. Default: standard output.")
    private @Nullable Path file;

    @Option(
            names = "--left-out",
            paramLabel = "FILE",
            description = "A CSV file to list each row that gives no factor.")
    private @Nullable Path leftOutFile;

    @Override
    public void run() {
        Crosswalk read = Crosswalk.read(crosswalk);
        Result proposals = Result.of(Shape.of(Crosswalk.Proposal.class), read.proposals());
        if (file == null) {
            Format.CSV.stream(proposals, command.commandLine().getOut());
        } else {
            Format.CSV.stream(proposals, file);
        }
        PrintWriter err = command.commandLine().getErr();
        err.println("Proposed " + Words.counted(read.proposals().size(), "factor")
                + ". Each assumes that the package size is in the NDC's rebate unit,"
                + " which the crosswalk does not say. Review them before loading.");
        read.leftOut().stream()
                .collect(groupingBy(
                        Crosswalk.LeftOut::reason,
                        TreeMap::new,
                        Collectors.mapping(Crosswalk.LeftOut::line, Collectors.toList())))
                .forEach((reason, lines) -> err.println("Left out " + Words.counted(lines.size(), "row") + ": " + reason
                        + ". " + (lines.size() > MOST_NAMED ? "First lines: " : "Lines: ")
                        + lines.stream().limit(MOST_NAMED).map(String::valueOf).collect(joining(", ")) + "."));
        if (leftOutFile != null) {
            Format.CSV.stream(Result.of(Shape.of(Crosswalk.LeftOut.class), read.leftOut()), leftOutFile);
        }
    }
}
