package xix.model.claim;

/** How a line was adjudicated. A claim takes the first of these that any of its lines has. */
public enum Status {
    PAID,
    PENDED,
    DENIED
}
