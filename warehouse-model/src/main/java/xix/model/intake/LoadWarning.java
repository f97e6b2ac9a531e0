package xix.model.intake;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import xix.model.table.Means;

/** Something doubtful about records that were loaded all the same. */
public record LoadWarning(
        @Means("The load_file row of the file") String fileId,
        @Means("The file's name") String file,
        @Means("What is doubtful") String warning,
        @Means("How many records it concerns") long records,
        @Means("The line of the first of them") long firstLine) {

    public LoadWarning plus(LoadWarning same) {
        return new LoadWarning(fileId, file, warning, records + same.records, Math.min(firstLine, same.firstLine));
    }

    /** Adds up the warnings that say the same of the same file. */
    public static List<LoadWarning> summed(Stream<LoadWarning> warnings) {
        Map<String, LoadWarning> sums = new TreeMap<>();
        warnings.forEach(warning -> sums.merge(warning.fileId + warning.warning, warning, LoadWarning::plus));
        return List.copyOf(sums.values());
    }

    /** The warning as a message gives it. */
    public String message() {
        return file + " line " + firstLine + (records > 1 ? " and " + (records - 1) + " more" : "") + ", " + warning
                + ".";
    }

    public static LoadWarning at(Source source, String warning) {
        return new LoadWarning(source.fileId(), source.sourceFile(), warning, 1, source.sourceLine());
    }
}
