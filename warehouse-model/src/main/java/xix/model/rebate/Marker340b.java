package xix.model.rebate;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.ShippedData;
import xix.model.claim.AdjudicatedLine;
import xix.model.period.Period;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.WhenBlank;

/** A code that marks a claim line as bought at the 340B price, on the days of service that it covers. */
public record Marker340b(
        @Means("modifier, clarification_code (NCPDP 420-DK) or cost_basis (423-DN)")
        Field marker,

        @Means("The code in that field") @Coded(CodeSystem.UPPER_CASE)
        String markerCode,

        @Means("The first day of service on which it counts")
        LocalDate startDate,

        @Means("The last; blank while it is in force") @Nullable
        LocalDate endDate,

        @Means("all, fee_for_service or managed_care") @WhenBlank("all")
        Scope appliesTo)
        implements Serializable {
    public enum Field {
        MODIFIER,
        CLARIFICATION_CODE,
        COST_BASIS
    }

    public Marker340b {
        InvalidRecord.requireOrder(startDate, endDate);
        markerCode = bare(markerCode);
    }

    static List<Marker340b> shipped() {
        return ShippedData.rows(Marker340b.class, "340b-markers.csv").stream()
                .map(row -> new Marker340b(
                        Field.valueOf(row.getField("marker").toUpperCase(Locale.ROOT)),
                        row.getField("marker_code"),
                        Period.BEFORE_ANY_DATA,
                        null,
                        Scope.ALL))
                .toList();
    }

    boolean isSameCode(Marker340b other) {
        return marker == other.marker && markerCode.equals(other.markerCode);
    }

    boolean isInForce(RecordType type, LocalDate day) {
        return appliesTo.covers(type) && Period.covers(startDate, endDate, day);
    }

    boolean isOn(AdjudicatedLine line) {
        String codes = switch (marker) {
            case MODIFIER -> line.service().modifiers();
            case CLARIFICATION_CODE -> line.drug().clarificationCodes();
            case COST_BASIS -> line.drug().costBasis();
        };
        return codes != null
                && Stream.of(codes.split(" ", -1)).anyMatch(code -> bare(code).equals(markerCode));
    }

    /** 08 and 8 are one code, whichever a spreadsheet left. */
    private static String bare(String code) {
        return code.length() > 1 && code.charAt(0) == '0' ? bare(code.substring(1)) : code;
    }
}
