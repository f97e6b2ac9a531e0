package xix.reports.federal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import xix.model.Money;
import xix.model.ledger.Destination;
import xix.model.ledger.RateKind;
import xix.model.member.Funding;
import xix.model.period.Quarter;

class PartTest {
    @Property(seed = "64", tries = 500)
    void partsSumToTheRoundedRowAndStayWithinACentOfTheirOwnShare(
            @ForAll @Size(min = 1, max = 12) List<Integer> cents,
            @ForAll @IntRange(min = 5000, max = 10_000) int basisPoints,
            @ForAll long order) {
        List<SliceTotal> totals = new ArrayList<>();
        cents.forEach(amount ->
                totals.add(new SliceTotal(slice("W" + totals.size(), basisPoints), BigDecimal.valueOf(amount, 2))));
        long exact =
                cents.stream().mapToLong(amount -> (long) amount * basisPoints).sum();
        long rounded = Long.signum(exact) * ((Math.abs(exact) + 5000) / 10_000);

        List<Part> parts = Part.of(totals);

        assertThat(Money.sum(parts, Part::federalShare)).isEqualTo(BigDecimal.valueOf(rounded, 2));
        assertThat(parts)
                .allSatisfy(part -> assertThat(part.totalComputable()
                                .multiply(BigDecimal.valueOf(basisPoints, 4))
                                .subtract(part.federalShare())
                                .abs())
                        .isLessThanOrEqualTo(new BigDecimal("0.01")));
        Collections.shuffle(totals, new Random(order));
        assertThat(Part.of(totals)).isEqualTo(parts);
    }

    private static Slice slice(String waiver, int basisPoints) {
        return new Slice(
                new Quarter(2025, 1),
                Destination.CMS_64,
                "6",
                "5A",
                null,
                Funding.MEDICAID,
                BigDecimal.valueOf(basisPoints, 2),
                RateKind.FMAP,
                waiver,
                null,
                null,
                null,
                false);
    }
}
