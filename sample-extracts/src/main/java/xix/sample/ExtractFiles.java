package xix.sample;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.period.Quarter;
import xix.sample.csv.CsvSink;

/** Writes a synthetic state as native extracts: a CSV file for each kind, with claims split by the quarter paid. */
public final class ExtractFiles {
    private ExtractFiles() {}

    /** The folder is made if it is missing. It must hold no CSV files, which would be overwritten or loaded with these. */
    public static StateSummary write(StateShape shape, Path folder) {
        try {
            Files.createDirectories(folder);
            requireNoExtracts(folder);
            try (CsvSink sink = new CsvSink(folder, Quarter.of(shape.lastDay()))) {
                return SyntheticState.of(shape).generate(sink);
            }
        } catch (IOException e) {
            throw failure(folder, e);
        } catch (UncheckedIOException e) {
            throw failure(folder, e.getCause());
        }
    }

    private static void requireNoExtracts(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Optional<Path> found =
                    files.filter(file -> file.toString().endsWith(".csv")).min(Comparator.naturalOrder());
            if (found.isPresent()) {
                throw new XixException(
                        ErrorCode.WRONG_USAGE,
                        folder + " already holds " + found.get().getFileName()
                                + ". Name a new folder, or remove its CSV files.");
            }
        }
    }

    private static XixException failure(Path folder, @Nullable IOException cause) {
        return XixException.of(ErrorCode.WRITE_FAILED, "write extracts to " + folder, requireNonNull(cause));
    }
}
