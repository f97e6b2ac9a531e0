package xix.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.document.Document;
import xix.reports.surs.sampling.Appraisal;
import xix.reports.surs.sampling.Appraisals;
import xix.reports.surs.sampling.ErrorRate;
import xix.reports.surs.sampling.RandomNumbers;

@Command(name = "stats", description = "RAT-STATS's routines on their own, for any frame. They need no warehouse.")
final class SursStatsCommand {
    @Command(name = "random", description = "Draw single-stage random numbers.")
    void random(
            @Option(names = "--seed", paramLabel = "NUMBER", required = true, description = "The seed.")
                    BigDecimal seed,
            @Option(
                            names = "--low",
                            paramLabel = "N",
                            defaultValue = "1",
                            description = "The frame's first number. Default: 1.")
                    long low,
            @Option(names = "--high", paramLabel = "N", required = true, description = "Its last.") long high,
            @Option(names = "--size", paramLabel = "N", required = true, description = "How many to draw.") int size,
            @Option(
                            names = "--spares",
                            paramLabel = "N",
                            defaultValue = "0",
                            description = "How many more to hold in reserve.")
                    int spares,
            @Mixin OutputOptions output) {
        require(size > 0 && spares >= 0, "--size must be 1 or more, and --spares 0 or more.");
        output.write(
                Document.of(Appraisals.random(RandomNumbers.draw(seed, low, high, size + spares), size)),
                "random-numbers");
    }

    @Command(name = "size", description = "Work out the size of a simple random sample for each precision and level.")
    void size(
            @Option(names = "--universe", paramLabel = "N", required = true, description = "The frame's size.")
                    long universe,
            @Option(names = "--mean", paramLabel = "DOLLARS", required = true, description = "The expected mean.")
                    BigDecimal mean,
            @Option(
                            names = "--deviation",
                            paramLabel = "DOLLARS",
                            required = true,
                            description = "The expected standard deviation.")
                    BigDecimal deviation,
            @Mixin OutputOptions output) {
        require(
                universe > 0 && mean.signum() > 0 && deviation.signum() > 0,
                "--universe, --mean and --deviation must each be above zero.");
        output.write(
                Document.of(Appraisals.sizes(universe, mean.doubleValue(), deviation.doubleValue())), "sample-sizes");
    }

    @Command(name = "appraise", description = "Estimate a frame's dollars from a simple or stratified sample.")
    void appraise(
            @Parameters(
                            paramLabel = "FILE",
                            description =
                                    "CSV or Excel with difference, or examined and audited; for strata, also stratum and stratum_universe.")
                    Path file,
            @Option(names = "--universe", paramLabel = "N", description = "The frame's size, for a simple sample.")
                    @Nullable
                    Long universe,
            @Option(names = "--by-stratum", description = "Describe each stratum, in place of the limits.")
                    boolean describes,
            @Mixin OutputOptions output) {
        Appraisal appraisal = ReviewFiles.values(file, universe);
        output.write(Document.of(describes ? Appraisals.strata(appraisal) : Appraisals.limits(appraisal)), "appraisal");
    }

    @Command(name = "error-rate", description = "Estimate how many items of a frame are in error.")
    void errorRate(
            @Option(names = "--universe", paramLabel = "N", required = true, description = "The frame's size.")
                    int universe,
            @Option(names = "--size", paramLabel = "N", required = true, description = "The sample's size.") int size,
            @Option(names = "--errors", paramLabel = "N", required = true, description = "The errors found in it.")
                    int errors,
            @Mixin OutputOptions output) {
        output.write(Document.of(Appraisals.errorRate(new ErrorRate(universe, size, errors))), "error-rate");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new XixException(ErrorCode.WRONG_USAGE, message);
        }
    }
}
