package xix.model.rebate;

import java.math.BigDecimal;
import xix.model.Money;
import xix.model.table.ColumnType;
import xix.model.table.Means;
import xix.model.table.Stored;

/** The figures of an invoice row, or a change to them. */
public record Utilization(
        @Means("Rebate units") @Stored(ColumnType.REBATE_UNITS)
        BigDecimal units,

        @Means("The rebate owed") BigDecimal rebateAmount,
        @Means("Claims") long prescriptions,
        @Means("What the state or the plans paid") BigDecimal medicaidPaid,
        @Means("What other insurers paid") BigDecimal nonMedicaidPaid) {
    public static final Utilization NONE = new Utilization(BigDecimal.ZERO, Money.ZERO, 0, Money.ZERO, Money.ZERO);

    public Utilization plus(Utilization other) {
        return new Utilization(
                units.add(other.units),
                rebateAmount.add(other.rebateAmount),
                prescriptions + other.prescriptions,
                medicaidPaid.add(other.medicaidPaid),
                nonMedicaidPaid.add(other.nonMedicaidPaid));
    }

    Utilization minus(Utilization other) {
        return plus(new Utilization(
                other.units.negate(),
                other.rebateAmount.negate(),
                -other.prescriptions,
                other.medicaidPaid.negate(),
                other.nonMedicaidPaid.negate()));
    }
}
