package xix.etl.grid;

/** Takes off what spreadsheets and exports wrap around a value. */
public final class Cells {
    private Cells() {}

    /** The value without surrounding space, and without the {@code ="..."} that keeps leading zeros in Excel. */
    public static String clean(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        if (end - start > 2 && cell.startsWith("=\"", start) && cell.charAt(end - 1) == '"') {
            return clean(cell.substring(start + 2, end - 1));
        }
        return cell.substring(start, end);
    }

    /** A heading reduced to its letters and digits, so that "Claim ID" and "claim_id" are the same. */
    public static String headingKey(String heading) {
        StringBuilder key = new StringBuilder();
        heading.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
