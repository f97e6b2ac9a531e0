package xix.reports.surs.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import xix.model.ShippedData;
import xix.reports.codes.CodedSql;
import xix.reports.result.Result;

/** Which of the things that rules need the warehouse has for a period. */
record Loaded(Set<String> present) {
    static final NavigableMap<String, String> LACKING =
            new TreeMap<>(ShippedData.rows(Loaded.class, "needs.csv").stream()
                    .collect(Collectors.toMap(row -> row.getField("need"), row -> row.getField("lacking"))));

    static Loaded read(CodedSql sql) {
        Result counts = sql.run(ShippedData.text(Loaded.class, "loaded.sql"));
        return new Loaded(counts.names().stream()
                .filter(need -> counts.rows().get(0).get(counts.names().indexOf(need)) instanceof BigDecimal count
                        && count.signum() > 0)
                .collect(Collectors.toSet()));
    }

    boolean hasPayments() {
        return present.contains("claims") || present.contains("capitation");
    }

    /** Why the rule cannot run, if it cannot. */
    Optional<String> obstacleTo(Rule rule) {
        if (rule.isOff()) {
            return Optional.of("is switched off");
        }
        List<String> lacking = rule.needs().stream()
                .filter(need -> !present.contains(need))
                .map(LACKING::get)
                .toList();
        return lacking.isEmpty() ? Optional.empty() : Optional.of("needs " + String.join(", and ", lacking));
    }
}
