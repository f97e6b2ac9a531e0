package xix.model.intake;

import xix.model.table.Means;

/** Where a stored row came from. */
public record Source(
        @Means("The name of the file that it came from") String sourceFile,
        @Means("The line of that file") long sourceLine,
        @Means("The load_file row of that file") String fileId) {

    /** The place as messages give it. */
    public String place() {
        return sourceFile + " line " + sourceLine;
    }
}
