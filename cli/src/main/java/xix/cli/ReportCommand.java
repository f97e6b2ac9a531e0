package xix.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.period.Period;
import xix.reports.Reporting;
import xix.reports.catalogue.Catalogue;
import xix.reports.catalogue.Report;
import xix.reports.catalogue.ReportRun;
import xix.reports.document.Document;

@Command(name = "report", description = "Run a report. With no ID, list them.")
final class ReportCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "ID", arity = "0..1", description = "The report, such as cms-64.")
    private @Nullable String id;

    @Option(names = "--period", paramLabel = "PERIOD", description = "One of the forms " + Period.FORMS + ".")
    private @Nullable String period;

    @Mixin
    private PublicationOptions publication;

    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        if (id == null) {
            output.write(Catalogue.of(publication.warehouse()).listing(), "reports");
            return;
        }
        boolean isTerminalTable = output.isTerminalTable();
        publication.warmUp();
        ReportRun run = request(Catalogue.of(publication.warehouse()).report(id));
        try (Reporting reporting = publication.open()) {
            Document document = reporting.run(run);
            output.write(document, run.report().id() + "-" + run.period().name().replace("..", "-to-"));
            if (document.data().rows().isEmpty() && !isTerminalTable) {
                command.commandLine().getErr().println(document.notes().get(0));
            }
        }
    }

    private ReportRun request(Report report) {
        if (period == null) {
            throw new XixException(
                    ErrorCode.WRONG_USAGE, report.id() + " needs a period. Add --period with " + Period.FORMS + ".");
        }
        return new ReportRun(report, publication.settings().period(period));
    }
}
