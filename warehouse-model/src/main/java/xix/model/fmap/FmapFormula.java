package xix.model.fmap;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The statutory formulas, in percent to two places. They propose rates: those that are published govern. */
public final class FmapFormula {
    private static final BigDecimal FLOOR = new BigDecimal("50.00");
    private static final BigDecimal CEILING = new BigDecimal("83.00");
    private static final BigDecimal ENHANCED_CEILING = new BigDecimal("85.00");

    static final BigDecimal WHOLE = new BigDecimal("100.00");

    private static final BigDecimal STATE_SHARE_AT_MEAN_INCOME = BigDecimal.valueOf(45);
    private static final BigDecimal ENHANCED_PART_OF_STATE_SHARE = new BigDecimal("0.3");

    private FmapFormula() {}

    /** Social Security Act section 1905(b), from incomes per head. */
    public static BigDecimal regular(BigDecimal stateIncome, BigDecimal nationalIncome) {
        BigDecimal national = nationalIncome.pow(2);
        return WHOLE.multiply(national)
                .subtract(STATE_SHARE_AT_MEAN_INCOME.multiply(stateIncome.pow(2)))
                .divide(national, 2, RoundingMode.HALF_UP)
                .max(FLOOR)
                .min(CEILING);
    }

    public static boolean isPossible(BigDecimal regularFmap) {
        return regularFmap.compareTo(FLOOR) >= 0 && regularFmap.compareTo(CEILING) <= 0;
    }

    /** Whether the ceiling holds the enhanced FMAP down. */
    public static boolean isEnhancedCapped(BigDecimal fmap) {
        return uncapped(fmap).compareTo(ENHANCED_CEILING) > 0;
    }

    /** 42 CFR 457.622(b). */
    public static BigDecimal enhanced(BigDecimal fmap) {
        return uncapped(fmap).min(ENHANCED_CEILING);
    }

    private static BigDecimal uncapped(BigDecimal fmap) {
        return fmap.add(WHOLE.subtract(fmap).multiply(ENHANCED_PART_OF_STATE_SHARE))
                .setScale(2, RoundingMode.HALF_UP);
    }
}
