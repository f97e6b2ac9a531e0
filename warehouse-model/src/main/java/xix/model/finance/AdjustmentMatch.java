package xix.model.finance;

import xix.model.table.Means;

/** Ties a PLB adjustment to the receivable that it collects on. */
public record AdjustmentMatch(
        @Means("The 835, as in provider_adjustment") String remittanceId,
        @Means("The adjustment's place in it") int sequence,
        @Means("The receivable") String arNumber,

        @Means("It is a row of receivable_activity; false if an extract has that collection already")
        boolean isCounted) {}
