package xix.reports.mars;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import xix.model.ShippedData;
import xix.model.table.Shape;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;

/** Puts each service category's name beside its code. */
final class ServiceNames {
    private ServiceNames() {}

    static Result beside(Result rows, Request request) {
        Map<String, String> names = new HashMap<>();
        request.run(ShippedData.text(ServiceNames.class, "service-names.sql"))
                .forEach(row -> names.put(String.valueOf(row.get(0)), String.valueOf(row.get(1))));
        int place = rows.names().indexOf("service_category");
        return new Result(
                Stream.concat(rows.fields().stream(), Stream.of(Field.text("service_category_name")))
                        .toList(),
                rows.rows().stream()
                        .map(row -> Row.of(Stream.concat(
                                        row.values().stream(),
                                        Stream.of(
                                                row.get(place) instanceof String code
                                                        ? names.getOrDefault(code, code)
                                                        : null))
                                .toArray()))
                        .toList());
    }

    static <R extends Record> Calculated report(Class<R> type, List<R> rows, Request request) {
        return new Calculated(beside(Result.of(Shape.of(type), rows), request), List.of());
    }
}
