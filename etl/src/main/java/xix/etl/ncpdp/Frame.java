package xix.etl.ncpdp;

import org.jspecify.annotations.Nullable;

/**
 * One record of a batch file, without its STX and ETX.
 *
 * @param fault why it is no whole record, if it is not
 */
record Frame(long number, String text, @Nullable String fault) {
    static final int TRANSMISSION_START = 12;

    boolean isHeader() {
        return text.startsWith("00");
    }

    boolean isTrailer() {
        return text.startsWith("99");
    }

    /** A request starts with six digits, and a response with its version and transaction code. */
    boolean isResponse() {
        return text.length() > TRANSMISSION_START + 2 && Character.isLetter(text.charAt(TRANSMISSION_START + 2));
    }

    /** A field of fixed position, without its padding. */
    String at(int start, int length) {
        return text.substring(Math.min(start, text.length()), Math.min(start + length, text.length()))
                .strip();
    }
}
