package xix.model.rebate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.Policy;
import xix.model.claim.ClaimLine;
import xix.model.period.Quarter;
import xix.model.table.ColumnType;
import xix.model.table.Nested;
import xix.model.table.Stored;

/** A drug line with its own references, for a caller that has no {@link RebatePolicy}. The shipped 340B markers apply. */
public record DrugUse(
        @Nested ClaimLine claimLine,
        boolean isFrom340bProvider,
        @Stored(ColumnType.FACTOR) @Nullable BigDecimal factor,
        List<Labeler> agreements,
        List<Rated> rates) {

    /** A quarter for which the drug is on the rate file. */
    public record Rated(Quarter period) {}

    /** The line must be a paid line of a final version, with an NDC. */
    public RebateLine toRebateLine() {
        String ndc = requireNonNull(claimLine.line().drug().ndc());
        String code = claimLine.line().service().procedureCode();
        List<UnitConversion> conversions =
                factor == null || code == null ? List.of() : List.of(new UnitConversion(code, ndc, factor));
        return new DrugLine(
                        claimLine,
                        new DrugLine.Parties(null, isFrom340bProvider, false, false),
                        rates.stream()
                                .map(rated -> new RatedDrug(ndc, rated.period()))
                                .toList(),
                        null)
                .toRebateLine(
                        Policy.of(List.of(), List.of(), List.of(), List.of()),
                        new RebatePolicy(agreements, conversions, List.of(), List.of()));
    }
}
