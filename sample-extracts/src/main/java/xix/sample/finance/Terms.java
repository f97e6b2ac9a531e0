package xix.sample.finance;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.finance.Receivable;
import xix.sample.parameter.Parameters;

/** How a kind of debt is pursued: a row of debts.csv, which explains the columns. */
record Terms(
        Receivable.Kind kind,
        String reasonCode,
        @Nullable BigDecimal interestRate,
        int waitDays,
        int installments,
        boolean isUncollectible) {
    static final Terms ADJUSTMENT = new Terms(Receivable.Kind.ADJUSTMENT, "8400", null, 0, 1, false);

    static Terms of(Parameters row) {
        return new Terms(
                row.choice("kind", Receivable.Kind.class),
                row.text("reason_code"),
                row.optional("interest_rate") == null ? null : row.decimal("interest_rate"),
                row.integer("wait_days"),
                row.integer("installments"),
                row.flag("uncollectible"));
    }
}
