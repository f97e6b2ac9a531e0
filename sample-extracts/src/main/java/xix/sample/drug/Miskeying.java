package xix.sample.drug;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.ClaimTypes;
import xix.model.claim.Drug;
import xix.sample.chance.Dice;

/** How a pharmacy gets a quantity wrong. The payment stays that of the true quantity. */
enum Miskeying {
    ONE_PACKAGE("package_as_units", units -> BigDecimal.ONE),
    SQUARED("times_package_size", units -> units.multiply(units)),
    TENFOLD("slipped_decimal", units -> units.movePointRight(1)),
    HUNDREDFOLD("slipped_decimal", units -> units.movePointRight(2)),
    TENTH("slipped_decimal", units -> units.movePointLeft(1));

    private static final double SHARE = 0.012;

    private final String cause;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final UnaryOperator<BigDecimal> keyed;

    Miskeying(String cause, UnaryOperator<BigDecimal> keyed) {
        this.cause = cause;
        this.keyed = keyed;
    }

    /** Every version of a fill has the same one, or none. */
    static Optional<Miskeying> of(AdjudicatedLine line, long seed) {
        Dice dice = new Dice(seed
                + (line.header().memberId()
                                + line.service().serviceFrom()
                                + line.drug().ndc())
                        .hashCode());
        return line.header().claimType().equals(ClaimTypes.PHARMACY) && dice.chance(SHARE)
                ? Optional.of(dice.oneOf(List.of(values())))
                : Optional.empty();
    }

    String cause() {
        return cause;
    }

    AdjudicatedLine applyTo(AdjudicatedLine line) {
        Drug drug = line.drug();
        return new AdjudicatedLine(
                line.header(),
                line.lineNumber(),
                line.serviceCategory(),
                line.providers(),
                line.service(),
                line.stay(),
                new Drug(drug.ndc(), keyed.apply(requireNonNull(drug.ndcQuantity())), drug.daysSupply(), drug.is340b()),
                line.adjudication());
    }
}
