package xix.model.x12;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import xix.model.Money;

/** Spreads an amount over lines, to the cent. */
final class Shares {
    private Shares() {}

    /** The lines' own amounts, with what they lack of the total spread over them: by those amounts, or else by charge. */
    static List<BigDecimal> toppedUp(List<BigDecimal> amounts, BigDecimal total, List<BigDecimal> charges) {
        BigDecimal rest = total.subtract(Money.sum(amounts, amount -> amount));
        if (rest.signum() == 0) {
            return amounts;
        }
        List<BigDecimal> shares =
                Money.shares(rest, amounts.stream().anyMatch(amount -> amount.signum() > 0) ? amounts : charges);
        return IntStream.range(0, amounts.size())
                .mapToObj(i -> amounts.get(i).add(shares.get(i)))
                .toList();
    }
}
