package xix.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.period.Period;
import xix.model.period.Quarter;
import xix.model.table.CodeSystem;
import xix.reports.Reporting;
import xix.reports.output.Format;
import xix.reports.rebate.InvoiceFiles;
import xix.reports.rebate.UtilizationLayout;

@Command(
        name = "invoices",
        description = "Write a quarter's invoices: for each labeler a PDF, the utilization files and the claim detail.")
final class RebateInvoicesCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--period", paramLabel = "QUARTER", required = true, description = "The quarter, such as 2025Q1.")
    private String period;

    @Option(names = "--labeler", paramLabel = "CODE", description = "Only this labeler's.")
    private String labeler = "";

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "The fixed-width layout: current (the default), legacy or a file.")
    private String layout = UtilizationLayout.CURRENT;

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "A new or empty folder. Default: rebate-invoices-QUARTER.")
    private @Nullable Path folder;

    @Mixin
    private PublicationOptions publication;

    @Override
    public void run() {
        Period days = publication.settings().period(period);
        Quarter quarter = Quarter.of(days.lastDay());
        if (!days.isWholeQuarters() || days.quarters().size() > 1) {
            throw new XixException(
                    ErrorCode.BAD_PERIOD,
                    "An invoice covers one quarter, and " + days.name() + " is not one. Use --period " + quarter + ".");
        }
        Path target = folder == null ? Path.of("rebate-invoices-" + quarter) : folder;
        UtilizationLayout file = UtilizationLayout.of(layout);
        try (Reporting reporting = publication.open()) {
            Format.TABLE.write(
                    new InvoiceFiles(reporting, quarter, file).write(CodeSystem.LABELER.standard(labeler), target),
                    command.commandLine().getOut());
        }
        command.commandLine()
                .getErr()
                .println("Wrote " + target.toAbsolutePath().normalize());
    }
}
