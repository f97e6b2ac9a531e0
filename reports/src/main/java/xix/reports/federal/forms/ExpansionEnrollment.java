package xix.reports.federal.forms;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import xix.model.ShippedData;
import xix.model.period.Quarter;
import xix.model.table.Shape;
import xix.reports.catalogue.Request;
import xix.reports.document.FormSheet;
import xix.reports.result.Row;
import xix.reports.result.ValueFormat;

/** The monthly count of expansion adults that goes with the CMS-64.9 VIII. */
final class ExpansionEnrollment {
    private static final String NAME = "64.9 VIII Enrollment";

    record Count(String aidCategory, YearMonth month, int members) {}

    private ExpansionEnrollment() {}

    static FilledForm fill(Quarter quarter, Request filed) {
        List<Count> counts = filed.run(ShippedData.text(ExpansionEnrollment.class, "expansion-enrollment.sql"))
                .as(Shape.of(Count.class));
        List<YearMonth> months = IntStream.range(0, 3)
                .mapToObj(YearMonth.from(quarter.firstDay())::plusMonths)
                .toList();
        FormTable table = new FormTable().column("Members", ValueFormat.TEXT);
        months.forEach(month -> table.column(month.toString(), ValueFormat.COUNT));
        List<FormCell> cells = new ArrayList<>();
        Map<String, List<Count>> lines = new LinkedHashMap<>();
        counts.stream()
                .sorted(Comparator.comparing(Count::aidCategory))
                .forEach(count -> lines.computeIfAbsent(
                                "Aid category " + count.aidCategory(), unused -> new ArrayList<>())
                        .add(count));
        lines.put("Total", counts);
        lines.forEach((name, own) -> {
            boolean isTotal = name.equals("Total");
            List<Object> values = new ArrayList<>(List.of(name));
            for (YearMonth month : months) {
                int members = own.stream()
                        .filter(count -> count.month().equals(month))
                        .mapToInt(Count::members)
                        .sum();
                values.add(members);
                if (members > 0) {
                    cells.add(cell(quarter, name, month, isTotal, members));
                }
            }
            table.add(isTotal, Row.of(values.toArray()));
        });
        List<String> notes = List.of(
                "A member counts in each month that a span touches, under the aid category of the last covered day.",
                "XIX does not tell newly eligible adults from others, except as the state's aid categories do.");
        return new FilledForm(
                new FormSheet(
                        NAME, "CMS-64.9 VIII: Enrollment of expansion adults", List.of(), table.printout(), notes),
                cells);
    }

    private static FormCell cell(Quarter quarter, String name, YearMonth month, boolean isTotal, int members) {
        return new FormCell(
                quarter,
                "64.9-viii-enrollment",
                NAME,
                null,
                null,
                null,
                null,
                name,
                month.toString(),
                isTotal,
                null,
                null,
                null,
                members);
    }
}
