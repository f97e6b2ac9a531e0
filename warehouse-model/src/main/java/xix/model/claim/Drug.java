package xix.model.claim;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.ColumnType;
import xix.model.table.Means;
import xix.model.table.Stored;

/** The drug on a pharmacy line, or the one that a practitioner gave. */
public record Drug(
        @Means("National Drug Code, in 11 characters") @Coded(CodeSystem.NDC) @Nullable
        String ndc,

        @Means("The quantity dispensed, in the NDC's unit") @Stored(ColumnType.QUANTITY) @Nullable
        BigDecimal ndcQuantity,

        @Means("Days that the fill is meant to last") @Nullable
        Integer daysSupply,

        @Means("Bought at the 340B price") boolean is340b,

        @Means("A pharmacy's submission clarification codes, separated by spaces")
        @Coded(CodeSystem.CODE_LIST)
        @Nullable
        String clarificationCodes,

        @Means("A pharmacy's basis of cost determination") @Coded(CodeSystem.UPPER_CASE) @Nullable
        String costBasis) {
    public static final Drug NONE = new Drug(null, null, null, false);

    public Drug(@Nullable String ndc, @Nullable BigDecimal ndcQuantity, @Nullable Integer daysSupply, boolean is340b) {
        this(ndc, ndcQuantity, daysSupply, is340b, null, null);
    }
}
