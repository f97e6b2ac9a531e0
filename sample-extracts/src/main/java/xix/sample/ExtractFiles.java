package xix.sample;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.period.Quarter;
import xix.sample.csv.CsvSink;
import xix.sample.x12.X12Sink;

/** Writes a synthetic state to a folder. */
public final class ExtractFiles {
    private static final Pattern GENERATED = Pattern.compile(".*\\.(csv|837|835|834|820|ncpdp)");

    private ExtractFiles() {}

    public static StateSummary write(StateShape shape, Path folder) {
        return write(shape, StateFormat.EXTRACTS, folder);
    }

    /** The folder is made if it is missing. It must hold no files of the kinds written, which would be mixed with these. */
    public static StateSummary write(StateShape shape, StateFormat format, Path folder) {
        try {
            Files.createDirectories(folder);
            requireNoExtracts(folder);
            try (CsvSink sink = new CsvSink(folder, Quarter.of(shape.lastDay()))) {
                return switch (format) {
                    case EXTRACTS -> SyntheticState.of(shape).generate(sink);
                    case X12 -> writeX12(shape, folder, sink);
                };
            }
        } catch (IOException e) {
            throw failure(folder, e);
        } catch (UncheckedIOException e) {
            throw failure(folder, e.getCause());
        }
    }

    /** Writes a rebate_rates file that restates some of a quarter's rates, to be loaded after the state's other files. */
    public static void writeRestatedRates(StateShape shape, Quarter quarter, Path folder) {
        try (CsvSink sink = new CsvSink(Files.createDirectories(folder), quarter)) {
            SyntheticState.of(shape).restatedRates(quarter).forEach(sink::rebateRate);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    private static StateSummary writeX12(StateShape shape, Path folder, CsvSink extracts) throws IOException {
        try (X12Sink sink = new X12Sink(folder, shape.lastDay(), extracts)) {
            StateSummary summary = SyntheticState.of(shape).generate(sink);
            sink.finish();
            return summary;
        }
    }

    private static void requireNoExtracts(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Optional<Path> found = files.filter(
                            file -> GENERATED.matcher(file.toString()).matches())
                    .min(Comparator.naturalOrder());
            if (found.isPresent()) {
                throw new XixException(
                        ErrorCode.WRONG_USAGE,
                        folder + " already holds " + found.get().getFileName()
                                + ". Name a new folder, or remove its CSV, X12 and NCPDP files.");
            }
        }
    }

    private static XixException failure(Path folder, @Nullable IOException cause) {
        return XixException.of(ErrorCode.WRITE_FAILED, "write extracts to " + folder, requireNonNull(cause));
    }
}
