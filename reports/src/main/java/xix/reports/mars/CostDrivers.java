package xix.reports.mars;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.period.Period;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.codes.CodedSql;
import xix.reports.document.Chart;
import xix.reports.measures.Cube;
import xix.reports.measures.Measure;
import xix.reports.measures.Measures;

/** Why spending on each service changed. */
public final class CostDrivers {
    private static final Measure PAID = Measures.measure("paid_amount");
    private static final Measure SERVICES = Measures.measure("paid_services");
    private static final Measure MONTHS = Measures.measure("member_months");
    private static final Measure RECIPIENTS = Measures.measure("recipients");

    record Line(
            @Nullable String serviceCategory,
            BigDecimal paidBefore,
            BigDecimal paidAmount,
            BigDecimal change,
            Drivers drivers,
            long membersBehind) {}

    private CostDrivers() {}

    public static Calculated report(Request request) {
        CodedSql sql = new CodedSql(request);
        Cube now = cube(sql);
        Period earlier = request.period()
                .monthsEarlier(
                        request.parameter("against").equals("last_year")
                                ? 12
                                : request.period().months());
        Cube before = cube(sql.over(earlier));
        List<String> cautions = new ArrayList<>();
        if (before.keys().isEmpty() && !now.keys().isEmpty()) {
            cautions.add("Nothing was paid for " + earlier.days()
                    + ", so the period is set against the one just before it.");
            earlier = request.period().monthsEarlier(request.period().months());
            before = cube(sql.over(earlier));
        }
        if (now.keys().isEmpty() || before.keys().isEmpty()) {
            return ServiceNames.report(Line.class, List.of(), request)
                    .withCautions(
                            now.keys().isEmpty()
                                    ? List.of()
                                    : List.of("Nothing was paid in the earlier period, " + earlier.days()
                                            + ", so there is no change to explain."));
        }
        List<Line> lines = lines(before, now, request.isPublic());
        Drivers all = lines.stream().map(Line::drivers).reduce(Drivers.NONE, Drivers::plus);
        List<@Nullable Double> bars = new ArrayList<>(Stream.of(all.enrollment(), all.mix(), all.use(), all.price())
                .map(BigDecimal::doubleValue)
                .toList());
        return ServiceNames.report(Line.class, lines, request)
                .withCautions(cautions)
                .withFacts(List.of("Against: " + earlier.days()))
                .withCharts(
                        request.isPublic()
                                ? List.of()
                                : List.of(new Chart(
                                        "The change, by cause ($)",
                                        Chart.Kind.BARS,
                                        List.of("Enrollment", "Mix", "Use", "Price"),
                                        List.of(new Chart.Series("Change", bars)),
                                        -1)));
    }

    private static List<Line> lines(Cube before, Cube now, boolean isPublic) {
        Map<String, Drivers> byService = new TreeMap<>();
        Stream.concat(before.keys().stream(), now.keys().stream())
                .distinct()
                .forEach(key ->
                        byService.merge(key.get(0), Drivers.between(cell(before, key), cell(now, key)), Drivers::plus));
        return byService.entrySet().stream()
                .map(service -> {
                    List<String> key = List.of(service.getKey());
                    long members = isPublic
                            ? Stream.of(before, now)
                                    .mapToLong(
                                            cube -> cube.value(RECIPIENTS, key).longValue())
                                    .filter(count -> count > 0)
                                    .min()
                                    .orElse(0)
                            : 0;
                    return new Line(
                            key.get(0).isEmpty() ? null : key.get(0),
                            before.value(PAID, key),
                            now.value(PAID, key),
                            now.value(PAID, key).subtract(before.value(PAID, key)),
                            service.getValue(),
                            members);
                })
                .sorted(Comparator.comparing(line -> line.change().abs().negate()))
                .toList();
    }

    private static Cube cube(CodedSql sql) {
        return new Cube(
                sql,
                List.of(Measures.dimension("service_category"), Measures.dimension("aid_category")),
                sql.request().isPublic()
                        ? List.of(PAID, SERVICES, MONTHS, RECIPIENTS)
                        : List.of(PAID, SERVICES, MONTHS));
    }

    private static Drivers.Cell cell(Cube cube, List<String> key) {
        return new Drivers.Cell(
                cube.value(MONTHS, List.of()),
                cube.value(MONTHS, key),
                cube.value(SERVICES, key),
                cube.value(PAID, key));
    }
}
