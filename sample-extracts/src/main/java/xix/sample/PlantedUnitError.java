package xix.sample;

import java.math.BigDecimal;

/**
 * A final claim's quantity that the generator made wrong, and that its staff did not correct.
 *
 * @param cause as rebate-audit names it
 */
public record PlantedUnitError(String claimId, String cause, BigDecimal trueUnits) {}
