package xix.reports.federal.forms;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.Money;
import xix.model.XixException;
import xix.model.federal.FormLines;
import xix.model.ledger.Destination;
import xix.model.period.Quarter;
import xix.model.table.Shape;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Catalogue;
import xix.reports.catalogue.Request;
import xix.reports.document.Words;
import xix.reports.federal.forms.Statement.Item;
import xix.reports.result.Result;

/**
 * The limit of 42 CFR 457.622 on CHIP spending other than benefits, for a federal fiscal year up to a quarter's end.
 *
 * @param limited the total computable on each limited line, in the form's order
 */
public record ChipLimit(
        Quarter quarter,
        BigDecimal separateBenefits,
        BigDecimal medicaidBenefits,
        Map<FormLines.Line, BigDecimal> limited) {
    private static final String ID = "cms-21-limit";
    private static final String LINES_PARAMETER = "limited_lines";

    /** Spending is at most a tenth of the whole when it is at most a ninth of the rest. */
    private static final BigDecimal NINE = BigDecimal.valueOf(9);

    record Spent(
            Quarter quarter,
            Destination destination,
            @Nullable String serviceLine,
            BigDecimal totalComputable) {}

    record LimitRow(
            Quarter quarter,
            String fiscalYear,
            String item,
            @Nullable String serviceLine,
            String description,
            BigDecimal amount) {}

    /** The rows of the cms-21-limit report. */
    public static Calculated report(Result rows, Request request) {
        List<ChipLimit> limits = of(rows, request);
        List<LimitRow> listed = limits.stream()
                .filter(ChipLimit::hasSpending)
                .flatMap(limit -> limit.rows().stream())
                .toList();
        return new Calculated(Result.of(Shape.of(LimitRow.class), listed), warnings(limits));
    }

    /** A sentence for each quarter of the period that ends over the limit. */
    public static List<String> warnings(Request request) {
        return warnings(read(request));
    }

    /** One for each quarter of the period. */
    static List<ChipLimit> read(Request request) {
        return of(request.run(Catalogue.shipped().report(ID).sql()), request);
    }

    Optional<String> warning() {
        if (excess().signum() == 0) {
            return Optional.empty();
        }
        return Optional.of("CHIP spending is over the 10 percent limit: " + Words.dollars(excess())
                + " of total computable cannot be claimed for " + fiscalYear() + " to the end of " + quarter
                + ". The CMS-21's figures still include it. See xix report " + ID + " --period " + quarter);
    }

    FilledForm fill() {
        List<Item> items = rows().stream()
                .map(row -> new Item(
                        row.serviceLine(),
                        row.description(),
                        row.serviceLine() == null && !row.item().endsWith("_benefits"),
                        row.amount()))
                .toList();
        List<String> notes = new ArrayList<>();
        warning().ifPresent(notes::add);
        notes.addAll(Catalogue.shipped().report(ID).notes());
        return new Statement("21l", "21L", "CMS-21L: The 10 percent limit", items, notes)
                .fill(quarter, List.of("Total computable, " + fiscalYear() + " to date"));
    }

    private static List<String> warnings(List<ChipLimit> limits) {
        return limits.stream().flatMap(limit -> limit.warning().stream()).toList();
    }

    private static List<ChipLimit> of(Result rows, Request request) {
        List<Spent> spent = rows.as(Shape.of(Spent.class));
        List<FormLines.Line> lines = limitedLines(request);
        return request.period().quarters().stream()
                .map(quarter -> of(quarter, spent, lines))
                .toList();
    }

    private static ChipLimit of(Quarter quarter, List<Spent> history, List<FormLines.Line> lines) {
        Map<FormLines.Line, BigDecimal> limited = new LinkedHashMap<>();
        lines.forEach(line -> limited.put(line, Money.ZERO));
        BigDecimal separate = Money.ZERO;
        BigDecimal medicaid = Money.ZERO;
        for (Spent spent : history) {
            if (spent.quarter().federalFiscalYear() != quarter.federalFiscalYear()
                    || spent.quarter().compareTo(quarter) > 0) {
                continue;
            }
            Optional<FormLines.Line> line = Optional.ofNullable(spent.serviceLine())
                    .flatMap(FormLines.CMS_21::find)
                    .filter(limited::containsKey);
            if (spent.destination() == Destination.CMS_64_21) {
                medicaid = medicaid.add(spent.totalComputable());
            } else if (line.isPresent()) {
                limited.merge(line.get(), spent.totalComputable(), BigDecimal::add);
            } else {
                separate = separate.add(spent.totalComputable());
            }
        }
        return new ChipLimit(quarter, separate, medicaid, limited);
    }

    private static List<FormLines.Line> limitedLines(Request request) {
        String shipped =
                requireNonNull(Catalogue.shipped().report(ID).constants().get(LINES_PARAMETER));
        return Stream.of(request.constants()
                        .getOrDefault(LINES_PARAMETER, shipped)
                        .strip()
                        .split("[,\\s]+", -1))
                .map(code -> FormLines.CMS_21
                        .find(code)
                        .orElseThrow(() -> new XixException(
                                ErrorCode.BAD_SETTING,
                                "The report's parameter " + LINES_PARAMETER + " names \"" + code
                                        + "\", which is not a line of the CMS-21. List lines such as " + shipped
                                        + ".")))
                .toList();
    }

    private List<LimitRow> rows() {
        List<LimitRow> rows = new ArrayList<>();
        rows.add(row("separate_chip_benefits", "Benefits, separate CHIP (CMS-21)", separateBenefits));
        rows.add(row("medicaid_chip_benefits", "Benefits, CHIP-funded Medicaid (CMS-64.21)", medicaidBenefits));
        rows.add(row("benefits", "Total benefits", benefits()));
        limited.forEach((line, amount) ->
                rows.add(new LimitRow(quarter, fiscalYear(), "limited_line", line.code(), line.name(), amount)));
        rows.add(row("limited", "Total subject to the limit", limitedTotal()));
        rows.add(row("limit", "Limit: total benefits divided by 9", limit()));
        rows.add(row("excess", "Excess that cannot be claimed", excess()));
        return rows;
    }

    private LimitRow row(String item, String description, BigDecimal amount) {
        return new LimitRow(quarter, fiscalYear(), item, null, description, amount);
    }

    private boolean hasSpending() {
        return rows().stream().anyMatch(row -> row.amount().signum() != 0);
    }

    private String fiscalYear() {
        return "FFY" + quarter.federalFiscalYear();
    }

    private BigDecimal benefits() {
        return separateBenefits.add(medicaidBenefits);
    }

    private BigDecimal limitedTotal() {
        return Money.sum(limited.values(), amount -> amount);
    }

    /** Rounded down, since a ceiling must not be passed by a fraction of a cent. */
    private BigDecimal limit() {
        return benefits().max(Money.ZERO).divide(NINE, 2, RoundingMode.DOWN);
    }

    private BigDecimal excess() {
        return limitedTotal().subtract(limit()).max(Money.ZERO);
    }
}
