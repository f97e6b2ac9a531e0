package xix.model.rebate;

import java.math.BigDecimal;
import java.time.LocalDate;
import xix.model.table.ColumnType;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.Stored;

/** The result of one weekly auction of 13-week Treasury bills. */
public record TreasuryRate(
        @Means("The day of the auction") LocalDate auctionDate,

        @Means("The investment rate, in percent a year") @Stored(ColumnType.PERCENT)
        BigDecimal investmentRate) {
    public TreasuryRate {
        InvalidRecord.requireNotNegative("investment_rate", investmentRate, "Give it in percent, such as 4.325.");
    }
}
