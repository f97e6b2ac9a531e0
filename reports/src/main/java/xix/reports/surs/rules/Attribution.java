package xix.reports.surs.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import xix.model.Money;

/**
 * Gives each dollar to the first rule that finds it. Two rules that each find part of a line may mean the same dollars,
 * so the later one counts only what it finds beyond the earlier.
 */
final class Attribution {
    private static final Comparator<Hit> LARGEST_FIRST = Comparator.comparing(Hit::recordId)
            .thenComparingInt(Hit::lineNumber)
            .thenComparing(Hit::amount, Comparator.reverseOrder())
            .thenComparing(hit -> String.valueOf(hit.detail()));

    private final List<Finding> findings = new ArrayList<>();
    private final Map<Place, BigDecimal> counted = new HashMap<>();
    private final Map<Paid, Integer> firstFinding = new HashMap<>();

    /** A claim and a capitation payment may have the same identifier. */
    private record Paid(Rule.Finds type, String recordId) {}

    private record Place(Paid paid, int lineNumber) {}

    void add(Rule rule, List<Hit> hits) {
        Map<String, List<Hit>> byRecord = hits.stream()
                .sorted(LARGEST_FIRST)
                .collect(Collectors.groupingBy(Hit::recordId, LinkedHashMap::new, Collectors.toList()));
        byRecord.forEach((recordId, own) -> add(rule, new Paid(rule.finds(), recordId), own));
    }

    void addPatterns(List<Finding> patterns) {
        findings.addAll(patterns);
    }

    List<Finding> findings() {
        return findings;
    }

    private void add(Rule rule, Paid paid, List<Hit> hits) {
        BigDecimal amount = Money.ZERO;
        for (Hit hit : hits) {
            Place place = new Place(paid, hit.lineNumber());
            BigDecimal before = counted.get(place);
            BigDecimal more = before == null
                    ? hit.amount()
                    : hit.amount().subtract(before).max(Money.ZERO);
            counted.merge(place, more, BigDecimal::add);
            amount = amount.add(more);
        }
        Integer earlier = firstFinding.putIfAbsent(paid, findings.size());
        if (earlier != null) {
            findings.set(earlier, findings.get(earlier).alsoBy(rule));
        }
        if (earlier == null || amount.signum() != 0) {
            Hit first = hits.get(0);
            findings.add(new Finding(
                    rule.id(),
                    first.recordId(),
                    first.memberId(),
                    first.providerId(),
                    amount,
                    rule.kind(),
                    first.serviceDate(),
                    first.planId(),
                    Objects.requireNonNullElse(first.detail(), ""),
                    ""));
        }
    }
}
