package xix.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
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
     * Divides an amount by the positive weights, or equally if there are none, into whole cents that sum to it exactly.
     * Each share is the difference of two rounded running totals, so none is more than a cent from the exact one.
     */
    public static List<BigDecimal> shares(BigDecimal amount, List<BigDecimal> weights) {
        boolean isWeighed = weights.stream().anyMatch(weight -> weight.signum() > 0);
        List<BigDecimal> counted = weights.stream()
                .map(weight -> isWeighed ? weight.max(BigDecimal.ZERO) : BigDecimal.ONE)
                .toList();
        BigDecimal whole = sum(counted, weight -> weight);
        List<BigDecimal> shares = new ArrayList<>(counted.size());
        BigDecimal weighed = BigDecimal.ZERO;
        BigDecimal given = ZERO;
        for (BigDecimal weight : counted) {
            weighed = weighed.add(weight);
            BigDecimal due = amount.multiply(weighed).divide(whole, 2, RoundingMode.HALF_UP);
            shares.add(due.subtract(given));
            given = due;
        }
        return shares;
    }

    /** Hands each item its {@linkplain #shares share}, unless that is zero. */
    public static <T> void divide(
            BigDecimal amount, List<T> items, Function<T, BigDecimal> weight, BiConsumer<T, BigDecimal> parts) {
        List<BigDecimal> shares = shares(amount, items.stream().map(weight).toList());
        for (int i = 0; i < shares.size(); i++) {
            if (shares.get(i).signum() != 0) {
                parts.accept(items.get(i), shares.get(i));
            }
        }
    }

    /** Half a cent rounds away from zero, so that an amount and its reversal round alike. */
    public static BigDecimal toCents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }
}
