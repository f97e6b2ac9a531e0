package xix.model.rebate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.ClaimLine;
import xix.model.claim.ClaimTypes;
import xix.model.member.Funding;
import xix.model.period.Quarter;
import xix.model.table.ColumnType;
import xix.model.table.Nested;
import xix.model.table.Stored;

/** A drug line, with what is on file about its provider, labeler, rates and unit conversion. */
public record DrugUse(
        @Nested ClaimLine claimLine,
        boolean isFrom340bProvider,
        @Stored(ColumnType.FACTOR) @Nullable BigDecimal factor,
        List<Labeler> agreements,
        List<Rated> rates) {

    /** A quarter for which the drug is on the rate file. */
    public record Rated(Quarter period) {}

    private static final Set<String> MODIFIERS_340B = Set.of("UD", "JG", "TB");

    /** The line must be a paid line of a final version, with an NDC. */
    public RebateLine toRebateLine() {
        AdjudicatedLine line = claimLine.line();
        String ndc = requireNonNull(line.drug().ndc());
        return new RebateLine(
                line.header().claimId(),
                line.lineNumber(),
                claimLine.standing().familyId(),
                isEncounter() ? "MCOU" : "FFSU",
                period(),
                Ndc.labelerCode(ndc),
                ndc,
                units(),
                line.adjudication().paidAmount(),
                Objects.requireNonNullElse(line.adjudication().thirdPartyPaid(), Money.ZERO),
                exclusion());
    }

    private Quarter period() {
        return Quarter.of(
                isEncounter()
                        ? dispensed()
                        : requireNonNull(claimLine.standing().firstPaidDate()));
    }

    private @Nullable BigDecimal units() {
        if (isPharmacy()) {
            return claimLine.line().drug().ndcQuantity();
        }
        BigDecimal billed = claimLine.line().service().units();
        return billed == null || factor == null ? null : billed.multiply(factor);
    }

    private @Nullable Exclusion exclusion() {
        Funding funding = claimLine.funding();
        Quarter period = period();
        if (funding == null || funding == Funding.SEPARATE_CHIP || funding == Funding.STATE_ONLY) {
            return Exclusion.NOT_MEDICAID;
        }
        if (is340b()) {
            return Exclusion.BOUGHT_AT_340B;
        }
        if (!isEncounter() && claimLine.line().adjudication().paidAmount().signum() <= 0) {
            return Exclusion.NOTHING_PAID;
        }
        if (agreements.stream().noneMatch(labeler -> labeler.hasAgreementOn(dispensed()))) {
            return Exclusion.NO_AGREEMENT;
        }
        if (rates.stream().noneMatch(rate -> rate.period().equals(period))) {
            return Exclusion.NO_RATE;
        }
        if (!isPharmacy() && factor == null) {
            return Exclusion.NO_CONVERSION;
        }
        if (units() == null) {
            return Exclusion.NO_QUANTITY;
        }
        return claimLine.standing().isHeld() ? Exclusion.HELD : null;
    }

    /** HRSA's provider list is meant for fee-for-service only. */
    private boolean is340b() {
        return claimLine.line().drug().is340b()
                || claimLine.line().service().hasModifier(MODIFIERS_340B)
                || (!isEncounter() && isFrom340bProvider);
    }

    private boolean isEncounter() {
        return claimLine.standing().isEncounter();
    }

    private boolean isPharmacy() {
        return claimLine.line().header().claimType().equals(ClaimTypes.PHARMACY);
    }

    private LocalDate dispensed() {
        return claimLine.line().service().serviceFrom();
    }
}
