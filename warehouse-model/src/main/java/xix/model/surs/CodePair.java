package xix.model.surs;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.WhenBlank;

/** Two procedures of which the second is not paid beside the first. */
public record CodePair(
        @Means("practitioner, outpatient or equipment") @WhenBlank("practitioner")
        EditSetting editSetting,

        @Means("The procedure that is paid") @Coded(CodeSystem.PROCEDURE)
        String columnOne,

        @Means("The procedure that it includes") @Coded(CodeSystem.PROCEDURE)
        String columnTwo,

        @Means("The first day in force") LocalDate effectiveDate,
        @Means("The last; blank while in force") @Nullable LocalDate deletionDate,

        @Means("0 no modifier allows the pair, 1 a modifier may, 9 the edit never applied")
        int modifierIndicator)
        implements Serializable {
    public CodePair {
        if (modifierIndicator != 0 && modifierIndicator != 1 && modifierIndicator != 9) {
            throw new InvalidRecord("modifier_indicator", modifierIndicator + " is not allowed. Use 0, 1 or 9.");
        }
    }
}
