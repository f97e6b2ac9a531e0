package xix.model.surs;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;

/** Codes that belong to a value set. */
public record CodeRange(
        @Means("The set's name; a file replaces all rows of each set that it names")
        String valueSet,

        @Means("A code, or the first of a range") @Coded(CodeSystem.UPPER_CASE)
        String firstCode,

        @Means("The last of the range") @Coded(CodeSystem.UPPER_CASE) @Nullable
        String lastCode,

        @Means("What the set says of these codes, such as minutes or days") @Nullable
        String codeValue)
        implements Serializable {
    public CodeRange {
        valueSet = valueSet.toLowerCase(Locale.ROOT);
        if (lastCode != null && lastCode.compareTo(firstCode) < 0) {
            throw new InvalidRecord(
                    "last_code", lastCode + " sorts before " + firstCode + ". Swap them, or restore a leading zero.");
        }
    }
}
