package xix.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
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

    /**
     * Divides an amount by positive weights, into whole cents that sum to it exactly. Each part is the difference of two
     * rounded running totals, so none is more than a cent from its exact share. Parts of zero are left out.
     */
    public static <T> void divide(
            BigDecimal amount, List<T> items, Function<T, BigDecimal> weight, BiConsumer<T, BigDecimal> parts) {
        BigDecimal whole = items.stream().map(weight).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal weighed = BigDecimal.ZERO;
        BigDecimal given = ZERO;
        for (T item : items) {
            weighed = weighed.add(weight.apply(item));
            BigDecimal due = amount.multiply(weighed).divide(whole, 2, RoundingMode.HALF_UP);
            if (due.compareTo(given) != 0) {
                parts.accept(item, due.subtract(given));
            }
            given = due;
        }
    }

    /** Half a cent rounds away from zero, so that an amount and its reversal round alike. */
    public static BigDecimal toCents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }
}
