package xix.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import xix.reports.Reporting;
import xix.reports.document.Document;
import xix.reports.engine.Query;

@Command(
        name = "query",
        description = "Run one read-only SQL query. xix tables lists what it can read.",
        modelTransformer = QueryCommand.LeadingComment.class)
final class QueryCommand implements Runnable {
    @Parameters(paramLabel = "SQL", description = "A select statement.")
    private String sql;

    @Mixin
    private PublicationOptions publication;

    @Mixin
    private OutputOptions output;

    /** SQL that opens with a -- comment is not an option. */
    static final class LeadingComment implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().unmatchedOptionsArePositionalParams(true);
            return command;
        }
    }

    @Override
    public void run() {
        boolean streams = output.format().isData();
        publication.warmUp();
        try (Reporting reporting = publication.open()) {
            if (streams) {
                reporting.engine().stream(Query.of(sql), output::stream);
            } else {
                Document table = Document.of(reporting.engine().read(Query.of(sql), output.format()::collect));
                output.write(output.isTerminalTable() ? table : table.under(reporting.headingOf(sql)), "query");
            }
        }
    }
}
