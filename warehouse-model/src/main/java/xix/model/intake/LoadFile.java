package xix.model.intake;

import xix.model.table.Means;

/** A file that a load read, and its control totals. A file that holds two kinds of record has a row for each. */
public record LoadFile(
        @Means("Identifies the row: the publication's number, a hyphen and a serial number")
        String fileId,

        @Means("The file's name") String file,
        @Means("The file's path, as the load was given it") String path,
        @Means("The kind of record") String kind,
        @Means("The publication that the load made") int publication,
        @Means("The SHA-256 digest of the file's content") String digest,
        ControlTotals totals) {

    public LoadFile with(ControlTotals changed) {
        return new LoadFile(fileId, file, path, kind, publication, digest, changed);
    }
}
