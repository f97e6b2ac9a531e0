package xix.sample.care;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import xix.sample.parameter.Parameters;

/** How often a cohort uses a benefit: a cell of use.csv. */
record Use(Benefit benefit, double claimsInYear) {
    static List<Use> of(String column, Map<String, Benefit> benefits) {
        return Parameters.read(
                        Use.class,
                        "use.csv",
                        row -> new Use(requireNonNull(benefits.get(row.text("benefit"))), row.number(column)))
                .stream()
                .filter(use -> use.claimsInYear() > 0)
                .toList();
    }
}
