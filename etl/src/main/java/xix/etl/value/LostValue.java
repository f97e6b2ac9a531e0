package xix.etl.value;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What stands in a cell in place of a value that its file no longer has. */
public final class LostValue {
    public static final String UNCALCULATED = "#UNCALCULATED!";
    public static final String INEXACT = "#INEXACT!";

    private static final Pattern EXCEL_ERROR =
            Pattern.compile("#(REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|CALC!|N/A|#{2,})");

    private LostValue() {}

    /** The cause and the remedy, to finish a sentence that starts with the cell; null for an ordinary value. */
    static @Nullable String problem(String cell) {
        if (!cell.startsWith("#")) {
            return null;
        }
        return switch (cell) {
            case UNCALCULATED -> "is a formula with no saved result. Open the workbook in Excel, and save it again";
            case INEXACT -> "is a floating-point number too large to be exact. Export the column as decimal or text";
            default ->
                EXCEL_ERROR.matcher(cell).matches() ? "is an Excel error. Correct the cell, and save again" : null;
        };
    }
}
