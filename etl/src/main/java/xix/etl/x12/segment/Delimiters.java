package xix.etl.x12.segment;

/** The separators of an interchange. A terminator of {@code \n} stands for any line end. */
record Delimiters(char element, char component, char repetition, char terminator) {
    static final char NONE = '\uFFFF';
    static final Delimiters USUAL = new Delimiters('*', ':', '^', '~');

    static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    static boolean canSeparate(char c) {
        return c != ' ' && !isLineEnd(c) && !(c < 128 && Character.isLetterOrDigit(c));
    }
}
