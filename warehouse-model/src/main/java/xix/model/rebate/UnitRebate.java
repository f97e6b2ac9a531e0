package xix.model.rebate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import xix.model.period.Quarter;

/**
 * A unit rebate amount worked out from a drug's prices by 42 CFR 447.509, to check CMS's figure. Invoices never use it.
 *
 * @param lineExtension the alternative amount, for a line extension
 * @param offset null for a line extension, whose offset needs the amount under the earlier law
 */
public record UnitRebate(
        BigDecimal basic,
        BigDecimal inflation,
        @Nullable BigDecimal lineExtension,
        boolean isCapped,
        BigDecimal amount,
        @Nullable BigDecimal offset) {
    public static final Quarter FIRST_QUARTER = new Quarter(2010, 1);
    public static final Quarter LINE_EXTENSIONS_FROM = new Quarter(2018, 4);

    private static final Quarter GENERIC_INFLATION_FROM = new Quarter(2017, 1);
    private static final Quarter NO_CAP_FROM = new Quarter(2024, 1);
    private static final int PART_PLACES = 7;

    /** Each with its minimum share of the average manufacturer price, now and before 2010. */
    public enum Category {
        BRAND("0.231", "0.151"),
        CLOTTING_OR_PEDIATRIC("0.171", "0.151"),
        GENERIC("0.13", "0.11");

        private final BigDecimal minimum;
        private final BigDecimal earlierMinimum;

        Category(String minimum, String earlierMinimum) {
            this.minimum = new BigDecimal(minimum);
            this.earlierMinimum = new BigDecimal(earlierMinimum);
        }
    }

    /**
     * @param bestPrice not used for a generic
     * @param originalRatio for a line extension, the original drug's highest inflation rebate over its price
     */
    public record Prices(
            BigDecimal amp,
            @Nullable BigDecimal bestPrice,
            BigDecimal baseAmp,
            BigDecimal baseCpi,
            BigDecimal cpi,
            @Nullable BigDecimal originalRatio) {}

    public static UnitRebate of(Category category, Prices prices, Quarter period) {
        BigDecimal amp = prices.amp();
        BigDecimal discount =
                category == Category.GENERIC ? BigDecimal.ZERO : amp.subtract(requireNonNull(prices.bestPrice()));
        BigDecimal basic = part(amp.multiply(category.minimum).max(discount));
        BigDecimal allowed =
                prices.baseAmp().multiply(prices.cpi()).divide(prices.baseCpi(), PART_PLACES, RoundingMode.HALF_UP);
        boolean hasInflation = category != Category.GENERIC || period.compareTo(GENERIC_INFLATION_FROM) >= 0;
        BigDecimal inflation = part(hasInflation ? amp.subtract(allowed).max(BigDecimal.ZERO) : BigDecimal.ZERO);
        BigDecimal ratio = prices.originalRatio();
        BigDecimal lineExtension = ratio == null ? null : basic.add(part(amp.multiply(ratio)));
        BigDecimal total = basic.add(inflation).max(Objects.requireNonNullElse(lineExtension, BigDecimal.ZERO));
        boolean isCapped = period.compareTo(NO_CAP_FROM) < 0 && total.compareTo(amp) > 0;
        BigDecimal offset = amp.multiply(category.minimum)
                .subtract(amp.multiply(category.earlierMinimum).max(discount))
                .max(BigDecimal.ZERO);
        return new UnitRebate(
                basic,
                inflation,
                lineExtension,
                isCapped,
                rounded(isCapped ? amp : total),
                ratio == null ? rounded(offset) : null);
    }

    private static BigDecimal part(BigDecimal amount) {
        return amount.setScale(PART_PLACES, RoundingMode.HALF_UP);
    }

    /** CMS rounds twice. */
    private static BigDecimal rounded(BigDecimal total) {
        return total.setScale(6, RoundingMode.HALF_UP).setScale(4, RoundingMode.HALF_UP);
    }
}
