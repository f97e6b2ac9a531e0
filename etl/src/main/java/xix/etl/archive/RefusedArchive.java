package xix.etl.archive;

/** An archive of which nothing may be used. The message gives the cause and the remedy. */
public final class RefusedArchive extends RuntimeException {
    private static final long serialVersionUID = 1;

    RefusedArchive(String problem) {
        super(problem);
    }

    static RefusedArchive damaged(String name) {
        return new RefusedArchive(name + " is damaged or cut off, so nothing in it is read. Have it sent again.");
    }

    public String reason() {
        return "file: " + getMessage();
    }
}
