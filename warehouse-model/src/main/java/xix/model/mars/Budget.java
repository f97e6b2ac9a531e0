package xix.model.mars;

import java.math.BigDecimal;
import xix.model.table.InvalidRecord;
import java.time.LocalDate;
import xix.model.table.Means;
import java.io.Serializable;

/** What a state has appropriated for one service, in all funds. */
public record Budget(
@Means("The first day of the year or biennium") LocalDate budgetFrom,
@Means("Its last day") LocalDate budgetTo,
@Means("The service category") String serviceCategory,
@Means("Dollars for the whole period") BigDecimal budgetAmount) implements Serializable {
public Budget {
InvalidRecord.requireOrder("budget_to", budgetFrom, budgetTo);
}
}
