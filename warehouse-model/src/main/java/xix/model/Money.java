package xix.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Dollars are decimals of two places, everywhere. */
public final class Money {
    public static final BigDecimal ZERO = BigDecimal.valueOf(0, 2);

    private Money() {}

    public static <T> BigDecimal sum(Collection<T> items, Function<T, @Nullable BigDecimal> amount) {
        BigDecimal sum = ZERO;
        for (T item : items) {
            BigDecimal value = amount.apply(item);
            if (value != null) {
                sum = sum.add(value);
            }
        }
        return sum;
    }

    /** Null where no item has the amount, so that "not reported" stays distinct from zero. */
    public static <T> @Nullable BigDecimal sumIfAny(Collection<T> items, Function<T, @Nullable BigDecimal> amount) {
        for (T item : items) {
            if (amount.apply(item) != null) {
                return sum(items, amount);
            }
        }
        return null;
    }

    /** Half a cent rounds away from zero, so that an amount and its reversal round alike. */
    public static BigDecimal toCents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }
}
