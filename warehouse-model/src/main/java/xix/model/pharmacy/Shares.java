package xix.model.pharmacy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import xix.model.Money;

/** Divides dollars by weight, so that the parts sum to the whole. */
final class Shares {
    private static final BigDecimal CENT = new BigDecimal("0.01");

    private Shares() {}

    /** Left-over cents go to the largest remainders, the earlier on a tie. With no weight at all, the parts are equal. */
    static List<BigDecimal> of(BigDecimal whole, List<BigDecimal> given) {
        boolean isWeighed = given.stream().anyMatch(weight -> weight.signum() > 0);
        List<BigDecimal> weights = given.stream()
                .map(weight -> isWeighed ? weight.max(BigDecimal.ZERO) : BigDecimal.ONE)
                .toList();
        BigDecimal total = Money.sum(weights, weight -> weight);
        List<BigDecimal> parts = new ArrayList<>();
        List<BigDecimal> remainders = new ArrayList<>();
        for (BigDecimal weight : weights) {
            BigDecimal exact = whole.abs().multiply(weight);
            BigDecimal part = exact.divide(total, 2, RoundingMode.DOWN);
            parts.add(part);
            remainders.add(exact.subtract(part.multiply(total)));
        }
        IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparing(remainders::get, Comparator.reverseOrder()))
                .limit(whole.abs()
                        .subtract(Money.sum(parts, part -> part))
                        .movePointRight(2)
                        .longValueExact())
                .forEach(index -> parts.set(index, parts.get(index).add(CENT)));
        return whole.signum() < 0 ? parts.stream().map(BigDecimal::negate).toList() : parts;
    }
}
