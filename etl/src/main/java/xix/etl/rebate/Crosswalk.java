package xix.etl.rebate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import xix.etl.grid.Cells;
import xix.etl.grid.GridRow;
import xix.etl.grid.PublishedTable;
import xix.etl.value.BadValue;
import xix.etl.value.Numbers;
import xix.model.rebate.UnitConversion;
import xix.model.table.CodeSystem;
import xix.model.table.ColumnType;

/** The unit conversions that CMS's NDC-HCPCS crosswalk implies: the package size over the billing units in it. */
public record Crosswalk(List<Proposal> proposals, List<LeftOut> leftOut) {
    private static final int MOST_ROWS = 200_000;
    private static final String SIZE = "PKG SIZE";
    private static final String BILLING_UNITS = "BILLUNITS";

    /** A row of a drug_unit_conversions file, with what a reviewer needs beside it. */
    public record Proposal(
            UnitConversion conversion, String drugName, String hcpcsDosage, String packageSize, String billingUnits) {}

    public record LeftOut(long line, String procedureCode, String identifier, String reason) {}

    private record Entry(long line, Proposal proposal) {}

    public static Crosswalk read(Path file) {
        PublishedTable table = PublishedTable.read(file, List.of(SIZE, BILLING_UNITS), MOST_ROWS);
        // The headings change with the year, as in _2025_CODE and NDC2.
        String codeColumn = heading(table, "\\d*(hcpcs)?code", "the HCPCS code");
        String ndcColumn = heading(table, "ndc.*", "the NDC");
        Map<String, List<Entry>> byKey = new LinkedHashMap<>();
        List<LeftOut> leftOut = new ArrayList<>();
        for (GridRow row : table.rows()) {
            String code = CodeSystem.PROCEDURE.standard(table.cell(row, codeColumn));
            String written = table.cell(row, ndcColumn);
            String ndc = CodeSystem.NDC.standard(written);
            Optional<BigDecimal> factor = factor(table.cell(row, SIZE), table.cell(row, BILLING_UNITS));
            if (!CodeSystem.NDC.isValid(ndc)) {
                leftOut.add(new LeftOut(row.line(), code, written, "the identifier is not an NDC"));
            } else if (row.fault() != null || !CodeSystem.PROCEDURE.isValid(code) || factor.isEmpty()) {
                leftOut.add(new LeftOut(
                        row.line(),
                        code,
                        written,
                        "the code, the package size or the billing units cannot be read, or are zero"));
            } else {
                byKey.computeIfAbsent(code + ndc, unused -> new ArrayList<>())
                        .add(new Entry(
                                row.line(),
                                new Proposal(
                                        new UnitConversion(code, ndc, factor.get()),
                                        table.cell(row, "Drug Name"),
                                        table.cell(row, "HCPCS dosage"),
                                        table.cell(row, SIZE),
                                        table.cell(row, BILLING_UNITS))));
            }
        }
        List<Proposal> proposals = new ArrayList<>();
        for (List<Entry> entries : byKey.values()) {
            UnitConversion first = entries.get(0).proposal().conversion();
            boolean agree = entries.stream()
                    .allMatch(entry -> entry.proposal().conversion().equals(first));
            if (agree) {
                proposals.add(entries.get(0).proposal());
            }
            entries.stream()
                    .skip(agree ? 1 : 0)
                    .forEach(entry -> leftOut.add(new LeftOut(
                            entry.line(),
                            first.procedureCode(),
                            first.ndc(),
                            agree
                                    ? "it repeats an earlier row"
                                    : "another row gives its code and NDC a different factor")));
        }
        leftOut.sort(Comparator.comparingLong(LeftOut::line));
        return new Crosswalk(List.copyOf(proposals), List.copyOf(leftOut));
    }

    private static Optional<BigDecimal> factor(String size, String billingUnits) {
        try {
            BigDecimal units = Numbers.parse(billingUnits);
            return units.signum() <= 0
                    ? Optional.empty()
                    : Optional.of(Numbers.parse(size).divide(units, ColumnType.FACTOR.scale(), RoundingMode.HALF_UP))
                            .filter(factor -> factor.signum() > 0);
        } catch (BadValue notANumber) {
            return Optional.empty();
        }
    }

    private static String heading(PublishedTable table, String key, String meaning) {
        return table.header().headings().stream()
                .filter(heading -> Cells.headingKey(heading).matches(key))
                .findFirst()
                .orElseThrow(() -> table.file()
                        .unreadable(" line " + table.header().line() + ": no column holds " + meaning
                                + ". Give the crosswalk as CMS publishes it."));
    }
}
