package xix.model.x12;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.table.ColumnType;
import xix.model.table.Means;
import xix.model.table.Stored;

/** A code with the list that it belongs to: one part of an HI segment, a remark or a tooth. */
public record QualifiedCode(
        @Means("X12's name for the code list, such as BE for value codes")
        String qualifier,

        @Means("The code") String code,

        @Means("The date of a procedure or occurrence, or the start of a span") @Nullable
        LocalDate startDate,

        @Means("The end of an occurrence span") @Nullable LocalDate endDate,

        @Means("The figure of a value code") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal amount,

        @Means("Present on admission for a diagnosis; the surfaces for a tooth") @Nullable
        String detail) {
    public static QualifiedCode of(String qualifier, String code, @Nullable String detail) {
        return new QualifiedCode(qualifier, code, null, null, null, detail);
    }

    public CodeKind kind() {
        return CodeKind.of(qualifier);
    }
}
