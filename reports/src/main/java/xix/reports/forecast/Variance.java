package xix.reports.forecast;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.federal.FormLines;
import xix.model.period.Quarter;
import xix.model.table.Shape;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.document.Words;
import xix.reports.forecast.Effects.Spending;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;

/** Compares each service line of the CMS-64 with the quarter before, and with the same quarter a year before. */
public final class Variance {
    private static final String NO_LINE = "";

    enum Flag {
        UP,
        DOWN,
        NEW,
        VANISHED
    }

    record Total(Quarter quarter, @Nullable String serviceLine, Spending spending) {}

    record FormLine(
            Quarter quarter,
            @Nullable String serviceLine,
            @Nullable String serviceLineName,
            BigDecimal totalComputable,
            boolean isFlagged) {}

    /** @param amount that of the earlier quarter */
    record Comparison(
            BigDecimal amount,
            BigDecimal change,
            @Nullable BigDecimal percent,
            Effects effects,
            BigDecimal adjustmentsInPrice,
            @Nullable Flag flag) {}

    private final Map<Quarter, Map<String, Spending>> spending = new HashMap<>();
    private final Enrollment enrollment;
    private final BigDecimal threshold;
    private final BigDecimal minimum;

    private Variance(Result rows, Request request) {
        for (Total total : rows.as(Shape.of(Total.class))) {
            spending.computeIfAbsent(total.quarter(), unused -> new HashMap<>())
                    .put(Objects.requireNonNullElse(total.serviceLine(), NO_LINE), total.spending());
        }
        this.enrollment = Enrollment.read(request);
        this.threshold = new BigDecimal(request.parameter("threshold"));
        this.minimum = new BigDecimal(request.parameter("minimum"));
    }

    public static Calculated compare(Result rows, Request request) {
        Variance variance = new Variance(rows, request);
        List<Field> fields =
                new ArrayList<>(Result.of(Shape.of(FormLine.class), List.of()).fields());
        for (String prefix : List.of("last_quarter_", "last_year_")) {
            Result.of(Shape.of(Comparison.class), List.of())
                    .fields()
                    .forEach(field -> fields.add(new Field(prefix + field.name(), field.format())));
        }
        List<Quarter> quarters = request.period().quarters();
        return new Calculated(
                new Result(fields, quarters.stream().flatMap(variance::rows).toList()),
                quarters.stream().map(variance::note).toList());
    }

    /** The quarter, and the two that it is compared with. */
    private static Stream<Quarter> compared(Quarter quarter) {
        return Stream.of(quarter, quarter.plus(-1), quarter.plus(-History.YEAR));
    }

    private Stream<Row> rows(Quarter quarter) {
        return compared(quarter)
                .flatMap(each -> in(each).keySet().stream())
                .distinct()
                .sorted(LineOrder.of(FormLines.CMS_64))
                .map(line -> row(quarter, line));
    }

    private Row row(Quarter quarter, String line) {
        List<Comparison> comparisons = compared(quarter)
                .skip(1)
                .map(earlier -> comparison(line, earlier, quarter))
                .toList();
        FormLine formLine = new FormLine(
                quarter,
                line.equals(NO_LINE) ? null : line,
                line.equals(NO_LINE) ? null : LineOrder.name(FormLines.CMS_64, line),
                in(quarter).getOrDefault(line, Spending.NONE).totalComputable(),
                comparisons.stream().anyMatch(comparison -> comparison.flag() != null));
        List<@Nullable Object> values =
                new ArrayList<>(Arrays.asList(Shape.of(FormLine.class).toValues(formLine)));
        comparisons.forEach(comparison ->
                values.addAll(Arrays.asList(Shape.of(Comparison.class).toValues(comparison))));
        return new Row(values);
    }

    private Comparison comparison(String line, Quarter earlier, Quarter quarter) {
        Spending before = in(earlier).getOrDefault(line, Spending.NONE);
        Spending now = in(quarter).getOrDefault(line, Spending.NONE);
        BigDecimal amount = before.totalComputable();
        BigDecimal change = now.totalComputable().subtract(amount);
        return new Comparison(
                amount,
                change,
                amount.signum() == 0 ? null : change.movePointRight(2).divide(amount.abs(), 1, RoundingMode.HALF_UP),
                Effects.between(before, enrollment.ofMedicaid(earlier), now, enrollment.ofMedicaid(quarter)),
                now.adjustments().subtract(before.adjustments()),
                in(earlier).isEmpty() ? null : flag(amount, change));
    }

    private @Nullable Flag flag(BigDecimal earlier, BigDecimal change) {
        BigDecimal allowed = earlier.abs().multiply(threshold).movePointLeft(2);
        if (change.abs().compareTo(allowed) <= 0 || change.abs().compareTo(minimum) < 0) {
            return null;
        }
        if (earlier.signum() == 0) {
            return Flag.NEW;
        }
        if (earlier.add(change).signum() == 0) {
            return Flag.VANISHED;
        }
        return change.signum() > 0 ? Flag.UP : Flag.DOWN;
    }

    private String note(Quarter quarter) {
        return compared(quarter).map(this::standing).collect(joining(" "));
    }

    private String standing(Quarter quarter) {
        if (in(quarter).isEmpty()) {
            return quarter + " has nothing claimed, so a comparison with it says nothing of members, use or price.";
        }
        long members = enrollment.ofMedicaid(quarter);
        return quarter + " has " + Words.dollars(Money.sum(in(quarter).values(), Spending::totalComputable)) + " and "
                + Words.counted(members, "member month") + (members > 0 ? "." : ", so members count under use.");
    }

    private Map<String, Spending> in(Quarter quarter) {
        return spending.getOrDefault(quarter, Map.of());
    }
}
