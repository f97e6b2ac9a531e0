package xix.reports.surs.network;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** For a class of pairs, the sum over all of them of the two providers' sizes multiplied. */
final class Potential {
    static final String BILLING = "billing";

    private final Map<List<String>, Map<String, Long>> membersByCounty = new HashMap<>();
    private final Map<List<String>, Long> squares = new HashMap<>();

    Potential(List<Networks.Node> nodes) {
        for (Networks.Node node : nodes) {
            membersByCounty
                    .computeIfAbsent(kindOf(node), unused -> new HashMap<>())
                    .merge(node.county(), node.members(), Long::sum);
            squares.merge(kindOf(node), node.members() * node.members(), Long::sum);
        }
    }

    double ofClass(Networks.Node one, Networks.Node other) {
        Map<String, Long> first = requireNonNull(membersByCounty.get(kindOf(one)));
        Map<String, Long> second = requireNonNull(membersByCounty.get(kindOf(other)));
        long near = first.entrySet().stream()
                .mapToLong(county -> county.getValue() * second.getOrDefault(county.getKey(), 0L))
                .sum();
        boolean isNear = one.county().equals(other.county());
        long ordered = isNear ? near : total(first) * total(second) - near;
        // Within one kind, no provider pairs with itself, and each pair was counted from both ends.
        return kindOf(one).equals(kindOf(other))
                ? (ordered - (isNear ? requireNonNull(squares.get(kindOf(one))) : 0)) / 2.0
                : (double) ordered;
    }

    private static long total(Map<String, Long> byCounty) {
        return byCounty.values().stream().mapToLong(Long::longValue).sum();
    }

    private static List<String> kindOf(Networks.Node node) {
        return List.of(node.side(), node.kind());
    }
}
