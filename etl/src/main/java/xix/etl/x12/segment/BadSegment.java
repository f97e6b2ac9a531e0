package xix.etl.x12.segment;

/** Ends the reading of a transaction set. */
public final class BadSegment extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Fault fault;

    public BadSegment(long position, String tag, int element, Fault.Type type, String cause) {
        super(cause, null, false, false);
        this.fault = new Fault(position, tag, element, type, cause);
    }

    public Fault fault() {
        return fault;
    }
}
