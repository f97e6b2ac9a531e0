package xix.reports.measures;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.codes.CodedSql;
import xix.reports.result.Row;

/** Measures by dimensions for one period. The engine counts each level of total afresh, so distinct counts stay right. */
public final class Cube {
    private final List<Dimension> dimensions;
    private final Map<String, Map<List<String>, Row>> byFact = new LinkedHashMap<>();
    private final Map<String, List<Measure>> aggregates;
    private final Set<List<String>> keys = new HashSet<>();

    public Cube(CodedSql sql, List<Dimension> dimensions, List<Measure> measures) {
        this.dimensions = dimensions;
        this.aggregates = measures.stream()
                .flatMap(Measure::parts)
                .distinct()
                .collect(Collectors.groupingBy(Measure::fact, LinkedHashMap::new, Collectors.toList()));
        aggregates.forEach((fact, own) -> byFact.put(fact, read(sql, fact, own)));
        if (aggregates.keySet().stream().noneMatch(fact -> of(fact).size() == dimensions.size())) {
            throw new XixException(
                    ErrorCode.WRONG_USAGE,
                    "Enrollment alone cannot be split by service, claim type or provider. Add a measure such as users, or split it by something else.");
        }
    }

    /** Each combination of values that has any figure. A blank is the unmatched value. */
    public Set<List<String>> keys() {
        return keys;
    }

    /** @param key the values of the first dimensions; fewer of them give a total */
    public BigDecimal value(Measure aggregate, List<String> key) {
        List<String> own = IntStream.range(0, key.size())
                .filter(index -> dimensions.get(index).facts().contains(aggregate.fact()))
                .mapToObj(key::get)
                .toList();
        Row row = requireNonNull(byFact.get(aggregate.fact())).get(own);
        return row != null
                        && row.get(requireNonNull(aggregates.get(aggregate.fact()))
                                        .indexOf(aggregate))
                                instanceof BigDecimal value
                ? value
                : BigDecimal.ZERO;
    }

    private List<String> of(String fact) {
        return dimensions.stream()
                .filter(dimension -> Facts.applies(dimension, fact))
                .map(Dimension::name)
                .toList();
    }

    private Map<List<String>, Row> read(CodedSql sql, String fact, List<Measure> measures) {
        List<String> names = of(fact);
        String query = "select " + measures.stream().map(Measure::sql).collect(Collectors.joining(", ")) + ", 0"
                + names.stream().map(name -> " + grouping(" + name + ")").collect(Collectors.joining())
                + names.stream().map(name -> ", " + name).collect(Collectors.joining()) + " from {" + fact + "} as fact"
                + (names.isEmpty() ? "" : " group by rollup (" + String.join(", ", names) + ")");
        Map<List<String>, Row> rows = new HashMap<>();
        for (Row row : sql.run(query)) {
            int kept = names.size() - ((BigDecimal) requireNonNull(row.get(measures.size()))).intValueExact();
            List<String> key = IntStream.range(0, kept)
                    .mapToObj(index -> Objects.toString(row.get(measures.size() + 1 + index), ""))
                    .toList();
            rows.put(key, row);
            if (kept == dimensions.size()) {
                keys.add(key);
            }
        }
        return rows;
    }
}
