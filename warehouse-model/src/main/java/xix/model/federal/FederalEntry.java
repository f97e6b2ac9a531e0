package xix.model.federal;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.ledger.Placement;
import xix.model.period.Quarter;
import xix.model.table.ColumnType;
import xix.model.table.Means;
import xix.model.table.Stored;

/** The net of a payment or adjustment on one placement. A day's entries sum to that day's ledger. */
public record FederalEntry(
        @Means("The day the money moved") LocalDate entryDate,
        @Means("That day's calendar quarter") Quarter quarter,
        Placement placement,

        @Means("The line of the summary sheet: 6, 7 or 10B; blank off the federal forms") @Nullable
        String summaryLine,

        @Means("For a prior-period adjustment, the quarter adjusted, whose rate it takes") @Nullable
        Quarter priorQuarter,

        @Means("The match rate in percent; blank where it has not been loaded") @Stored(ColumnType.PERCENT) @Nullable
        BigDecimal matchRate,

        @Means("Total computable dollars, signed") BigDecimal amount,
        @Means("The claim family") @Nullable String familyId,

        @Means("The claim version or other payment that moved the money")
        String recordId) {}
