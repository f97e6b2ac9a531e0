package xix.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import xix.reports.Reporting;
import xix.reports.document.Document;
import xix.reports.engine.Query;

@Command(name = "query", description = "Run one read-only SQL query. xix tables lists what it can read.")
final class QueryCommand implements Runnable {
    @Parameters(paramLabel = "SQL", description = "A select statement.")
    private String sql;

    @Mixin
    private PublicationOptions publication;

    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        boolean streams = output.format().isData();
        publication.warmUp();
        try (Reporting reporting = publication.open()) {
            if (streams) {
                reporting.engine().stream(Query.of(sql), output::stream);
            } else {
                Document table = Document.of(reporting.engine().run(Query.of(sql)));
                output.write(output.isTerminalTable() ? table : table.under(reporting.headingOf(sql)), "query");
            }
        }
    }
}
