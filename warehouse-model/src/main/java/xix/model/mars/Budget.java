package xix.model.mars;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;

/** What a state has appropriated for one service, in all funds. */
public record Budget(
        @Means("The first day of the year or biennium") LocalDate budgetFrom,
        @Means("Its last day") LocalDate budgetTo,
        @Means("The service category") String serviceCategory,
        @Means("Dollars for the whole period") BigDecimal budgetAmount)
        implements Serializable {
    public Budget {
        InvalidRecord.requireOrder("budget_to", budgetFrom, budgetTo);
    }
}
