package xix.model.intake;

import xix.model.table.Means;

/** Something doubtful about records that were loaded all the same. */
public record LoadWarning(
        @Means("The load_file row of the file") String fileId,
        @Means("The file's name") String file,
        @Means("What is doubtful") String warning,
        @Means("How many records it concerns") long records,
        @Means("The line of the first of them") long firstLine) {

    public static LoadWarning at(Source source, String warning) {
        return new LoadWarning(source.fileId(), source.sourceFile(), warning, 1, source.sourceLine());
    }
}
