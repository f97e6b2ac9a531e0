package xix.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.Reporting;
import xix.reports.codes.CodedSql;
import xix.reports.document.Document;
import xix.reports.engine.Query;

@Command(
        name = "query",
        description = "Run one read-only SQL query. xix tables lists what it can read.",
        modelTransformer = QueryCommand.LeadingComment.class)
final class QueryCommand implements Runnable {
    @Parameters(paramLabel = "SQL", description = "A select statement.")
    private String sql;

    @Option(
            names = "--period",
            paramLabel = "PERIOD",
            description = "Binds :first_day and :last_day, and lets the SQL name facts such as {spending}.")
    private @Nullable String period;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "With --period: a filter, the basis, or a value for :NAME.")
    private Map<String, String> settings = new LinkedHashMap<>();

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
            if (period == null && !settings.isEmpty()) {
                throw new XixException(ErrorCode.WRONG_USAGE, "--set needs --period. Add it.");
            }
            Query query = period == null
                    ? Query.of(sql)
                    : new CodedSql(reporting
                                    .request(publication.settings().period(period))
                                    .with(settings))
                            .bound(sql);
            if (streams) {
                reporting.engine().stream(query, output::stream);
            } else {
                Document table = Document.of(reporting.engine().read(query, output.format()::collect));
                output.write(
                        output.isTerminalTable()
                                ? table
                                : table.under(reporting.headingOf(
                                        period == null
                                                ? sql
                                                : sql + " (for " + period
                                                        + (settings.isEmpty() ? "" : ", with " + settings) + ")")),
                        "query");
            }
        }
    }
}
