package xix.model.x12;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import xix.model.Money;

/** Spreads an amount over lines, to the cent. */
final class Shares {
    private Shares() {}

    /**
     * Shares in proportion to the positive weights, which sum to exactly the amount. The running total is rounded, and
     * not each share, so that no share is off by more than a cent. With no positive weight, the first line takes all.
     */
    static List<BigDecimal> of(BigDecimal amount, List<BigDecimal> weights) {
        BigDecimal total = Money.sum(weights, weight -> weight.max(Money.ZERO));
        List<BigDecimal> shares = new ArrayList<>(weights.size());
        BigDecimal weighed = Money.ZERO;
        BigDecimal given = Money.ZERO;
        for (BigDecimal weight : weights) {
            weighed = weighed.add(weight.max(Money.ZERO));
            BigDecimal due =
                    total.signum() == 0 ? amount : amount.multiply(weighed).divide(total, 2, RoundingMode.HALF_UP);
            shares.add(due.subtract(given));
            given = due;
        }
        return shares;
    }

    /** The lines' own amounts, with what they lack of the total spread over them: by those amounts, or else by charge. */
    static List<BigDecimal> toppedUp(List<BigDecimal> amounts, BigDecimal total, List<BigDecimal> charges) {
        BigDecimal rest = total.subtract(Money.sum(amounts, amount -> amount));
        if (rest.signum() == 0) {
            return amounts;
        }
        List<BigDecimal> shares =
                of(rest, amounts.stream().anyMatch(amount -> amount.signum() > 0) ? amounts : charges);
        return IntStream.range(0, amounts.size())
                .mapToObj(i -> amounts.get(i).add(shares.get(i)))
                .toList();
    }
}
