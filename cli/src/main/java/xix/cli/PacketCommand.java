package xix.cli;

import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import xix.model.period.Period;
import xix.reports.Reporting;
import xix.reports.catalogue.Catalogue;
import xix.reports.catalogue.ReportRun;
import xix.reports.document.Document;
import xix.reports.output.Format;
import xix.reports.output.OutputFolder;

@Command(
        name = "packet",
        description = "Write a month's management reports: one PDF, one workbook, and each table as CSV.")
final class PacketCommand implements Runnable {
    private static final String YEARLY = "mars-statistical";
    private static final List<String> REPORTS = List.of(
            "mars-participation",
            "mars-cost-drivers",
            "mars-budget",
            "mars-expenditures",
            "mars-enrollment",
            "mars-claim-lag",
            "mars-operations",
            "mars-providers",
            "mars-drugs",
            "mars-managed-care",
            YEARLY,
            "cms-416",
            "quality-measures",
            "data-quality");

    @Spec
    private CommandSpec command;

    @Option(
            names = "--period",
            paramLabel = "MONTH",
            required = true,
            description = "The month, such as 2025-12, or any whole months.")
    private String period;

    @Option(names = "--public", description = "Withhold counts under 11, and leave out what names members.")
    private boolean isPublic;

    @Option(names = "--output", paramLabel = "DIR", description = "A new or empty folder. Default: packet-MONTH.")
    private @Nullable Path folder;

    @Mixin
    private PublicationOptions publication;

    @Override
    public void run() {
        Period month = publication.settings().period(period);
        Catalogue catalogue = Catalogue.of(publication.warehouse());
        List<ReportRun> runs = REPORTS.stream()
                .map(id -> new ReportRun(
                        catalogue.report(id).with(isPublic ? Map.of("public", "yes") : Map.of()),
                        id.equals(YEARLY) ? month.yearToDate(Month.OCTOBER) : month))
                .toList();
        Path target = folder == null ? Path.of("packet-" + month.name().replace("..", "-to-")) : folder;
        try (Reporting reporting = publication.open()) {
            OutputFolder.write(target, draft -> {
                List<Document> tables = new ArrayList<>();
                for (ReportRun run : runs.stream()
                        .flatMap(one -> Stream.concat(Stream.of(one), reporting.sectionsOf(one).stream()))
                        .toList()) {
                    Document table = reporting.runAlone(run);
                    tables.add(table);
                    Format.CSV.write(
                            table,
                            draft.resolve(String.format(
                                    Locale.ROOT,
                                    "%02d-%s.csv",
                                    tables.size(),
                                    run.report().id())));
                    table.cautions()
                            .forEach(caution -> Messages.print(
                                    command.commandLine().getErr(), run.report().id() + ": " + caution));
                }
                Document whole = tables.get(0).followedBy(tables.subList(1, tables.size()));
                Format.PDF.write(whole, draft.resolve("packet.pdf"));
                Format.XLSX.write(whole, draft.resolve("packet.xlsx"));
            });
        }
        Messages.print(
                command.commandLine().getErr(),
                "Wrote " + target.toAbsolutePath().normalize());
    }
}
