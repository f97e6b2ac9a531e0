package xix.etl.value;

/** A cell that cannot be read. It is an expected event, so it carries no stack trace. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 40;

    private final String value;
    private final String problem;

    /** @param problem finishes a sentence that starts with the value, and adds the remedy */
    public BadValue(String value, String problem) {
        super(problem, null, false, false);
        this.value = value;
        this.problem = problem;
    }

    /** @param isPersonal whether the value may identify a member, and so must not be quoted */
    public String explain(String column, boolean isPersonal) {
        return column + ": " + (value.isEmpty() ? "it" : isPersonal ? "the value" : quoted(value)) + " " + problem;
    }

    /** The value in quotes, short and without control characters, so that it is safe in a message. */
    public static String quoted(String value) {
        String shown = value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value;
        return "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
    }
}
