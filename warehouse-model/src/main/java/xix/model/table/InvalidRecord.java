package xix.model.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A record's refusal of values that cannot stand together, such as a span that ends before it starts. */
public final class InvalidRecord extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String column;

    /** @param problem the cause and the remedy, in whole sentences that quote nothing personal */
    public InvalidRecord(String column, String problem) {
        super(problem);
        this.column = column;
    }

    public static void requireOrder(LocalDate start, @Nullable LocalDate end) {
        requireOrder("end_date", start, end);
    }

    public static void requireOrder(String endColumn, LocalDate start, @Nullable LocalDate end) {
        if (end != null && end.isBefore(start)) {
            throw new InvalidRecord(endColumn, end + " is before the start, " + start + ". Correct one of the two.");
        }
    }

    public static void requireNotNegative(String column, BigDecimal amount, String remedy) {
        if (amount.signum() < 0) {
            throw new InvalidRecord(column, "it is negative. " + remedy);
        }
    }

    public String column() {
        return column;
    }
}
