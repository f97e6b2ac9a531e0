package xix.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import xix.model.ErrorCode;
import xix.model.Spelling;
import xix.model.XixException;
import xix.model.period.Period;
import xix.model.period.Quarter;
import xix.model.warehouse.DurableFiles;
import xix.reports.Reporting;
import xix.reports.codes.ValueSets;
import xix.reports.surs.StudyRun;
import xix.reports.surs.rules.RuleBook;
import xix.reports.surs.study.MeasureLibrary;
import xix.reports.surs.study.Study;
import xix.reports.surs.study.StudyFile;

@Command(
        name = "surs",
        description = "Run and repeat studies, copy a study or rule to edit, and sample and extrapolate.",
        subcommands = {SursSampleCommand.class, SursExtrapolateCommand.class, SursStatsCommand.class})
final class SursCommand {
    @Spec
    private CommandSpec command;

    @Command(
            name = "run",
            description = "Run a study into a folder: the ranking, profiles of the first leads, and a record.")
    void run(
            @Option(
                            names = "--study",
                            paramLabel = "STUDY",
                            defaultValue = "providers",
                            description = "A study's name or .yaml file. Default: providers.")
                    String name,
            @Option(names = "--period", paramLabel = "PERIOD", required = true, description = "The days of service.")
                    String period,
            @Option(
                            names = "--profiles",
                            paramLabel = "N",
                            defaultValue = "10",
                            description = "How many leads get a profile. Default: 10.")
                    int profiles,
            @Option(names = "--output", paramLabel = "DIR", required = true, description = "A new or empty folder.")
                    Path folder,
            @Mixin PublicationOptions publication) {
        Study study = StudyFile.named(name, publication.warehouse().folder());
        Period days = publication.settings().period(period);
        try (Reporting reporting = publication.open()) {
            StudyRun.write(reporting, study, days, Math.max(0, profiles), folder);
        }
        say("Wrote " + folder.toAbsolutePath().normalize());
    }

    @Command(
            name = "repeat",
            description = "Run a folder's study again on the publication that it read, and check that nothing differs.")
    void repeat(
            @Parameters(paramLabel = "DIR", description = "The folder of a run.") Path folder,
            @Mixin PublicationOptions publication,
            @Mixin OutputOptions output) {
        StudyRun run = StudyRun.in(folder);
        try (Reporting reporting = publication.open(run.publication())) {
            output.write(run.repeat(reporting, folder), "exceptions");
        }
        say("The rows are the same as those of the run, on publication " + run.publication() + ".");
    }

    @Command(name = "measures", description = "List the library of measures.")
    void measures(@Mixin OutputOptions output) {
        output.write(MeasureLibrary.listing(), "measures");
    }

    @Command(name = "codes", description = "List the value sets in force, in the columns of a value_sets file.")
    void codes(@Mixin PublicationOptions publication, @Mixin OutputOptions output) {
        try (Reporting reporting = publication.open()) {
            output.write(new ValueSets(reporting.request(Period.of(new Quarter(2000, 1)))).listing(), "value_sets");
        }
    }

    @Command(
            name = "copy",
            description = "Copy a shipped study or rule into the warehouse's folder, where your edits take its place.")
    void copy(
            @Parameters(paramLabel = "NAME", description = "The study or rule.") String name,
            @Mixin WarehouseOption location) {
        boolean isStudy = StudyFile.SHIPPED.contains(name);
        if (!isStudy && !RuleBook.shipped().contains(name)) {
            throw new XixException(
                    ErrorCode.WRONG_USAGE,
                    "No shipped study or rule is named \"" + name + "\". "
                            + Spelling.suggest(
                                    name,
                                    Stream.concat(StudyFile.SHIPPED.stream(), RuleBook.shipped().stream())
                                            .toList()));
        }
        // This refuses a mistyped warehouse before a folder is made for it.
        location.warehouse().publication(null);
        Path file =
                location.warehouse().folder().resolve(isStudy ? "studies/" + name + ".yaml" : "rules/" + name + ".sql");
        if (Files.exists(file)) {
            throw new XixException(ErrorCode.WRITE_FAILED, file + " exists already. Edit it, or move it away first.");
        }
        try {
            DurableFiles.replace(
                    file, (isStudy ? StudyFile.shippedText(name) : RuleBook.shippedText(name)).getBytes(UTF_8));
        } catch (IOException e) {
            throw XixException.of(ErrorCode.WRITE_FAILED, "write " + file, e);
        }
        say("Wrote " + file);
    }

    private void say(String message) {
        Messages.print(command.commandLine().getErr(), message);
    }
}
