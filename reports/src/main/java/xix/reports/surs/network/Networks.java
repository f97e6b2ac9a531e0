package xix.reports.surs.network;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;
import xix.model.ShippedData;
import xix.model.table.Shape;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.codes.CodedSql;

/**
 * Finds pairs of providers who share more members than chance explains. Two providers are expected to share in
 * proportion to their sizes, at the rate of all other pairs of the same two kinds, within one county or across two.
 */
public final class Networks {
    /** The chance that a period has even one false pair, if members chose providers independently. */
    private static final double FALSE_ALARM = 0.05;
    /** A class with few other pairs takes the rate of all pairs, as if that had been seen on this many members. */
    private static final double PRIOR_SHARED = 5;

    private static final String TRIBAL = " / tribal";

    /** @param side billing or referring */
    record Node(String side, String providerId, @Nullable String name, String kind, String county, long members) {}

    /** @param inClass members shared by all pairs of these two kinds and this nearness */
    record Pair(String side, String providerId, String otherId, long shared, long inClass) {}

    record Link(
            int network,
            String link,
            String providerId,
            @Nullable String name,
            String otherProviderId,
            @Nullable String otherName,
            long sharedMembers,
            BigDecimal expectedMembers,
            BigDecimal timesExpected,
            int percentOfSmaller) {}

    record Population(long members, long tribalMembers) {
        /** Those whom both providers could have served. */
        double openTo(Node one, Node other) {
            return one.kind().endsWith(TRIBAL) && other.kind().endsWith(TRIBAL) ? Math.max(1, tribalMembers) : members;
        }
    }

    private record Unusual(Node one, Node other, long shared, double expected) {
        double times() {
            return shared / expected;
        }
    }

    private Networks() {}

    public static Calculated report(Request request) {
        CodedSql sql = new CodedSql(request);
        List<Node> nodes = rows(sql, Node.class, "nodes.sql");
        Map<List<String>, Node> byId =
                nodes.stream().collect(Collectors.toMap(node -> List.of(node.side(), node.providerId()), node -> node));
        Potential potential = new Potential(nodes);
        Population population = rows(sql, Population.class, "population.sql").get(0);
        double leastTimes = Double.parseDouble(request.parameter("times"));
        double threshold = FALSE_ALARM / Math.max(1, nodes.size() * (nodes.size() - 1.0) / 2);
        List<Unusual> unusual = new ArrayList<>();
        for (Pair pair : rows(sql, Pair.class, "pairs.sql")) {
            Node one = requireNonNull(byId.get(List.of(pair.side(), pair.providerId())));
            Node other = requireNonNull(byId.get(List.of(Potential.BILLING, pair.otherId())));
            double own = (double) one.members() * other.members();
            // The pair is left out of its own class, so that it cannot explain itself.
            double expected = own
                    * (pair.inClass() - pair.shared() + PRIOR_SHARED)
                    / (Math.max(0, potential.ofClass(one, other) - own) + PRIOR_SHARED * population.openTo(one, other));
            if (pair.shared() >= leastTimes * expected
                    && Gamma.regularizedGammaP((double) pair.shared(), expected) < threshold) {
                unusual.add(new Unusual(one, other, pair.shared(), expected));
            }
        }
        return Calculated.of(Link.class, numbered(unusual), List.of());
    }

    /** Pairs that have a provider in common are one network. Networks stand in the order of their largest excess. */
    private static List<Link> numbered(List<Unusual> pairs) {
        Map<String, String> parents = new HashMap<>();
        for (Unusual pair : pairs) {
            String one = root(parents, pair.one().providerId());
            String other = root(parents, pair.other().providerId());
            if (!one.equals(other)) {
                parents.put(one, other);
            }
        }
        pairs.sort(Comparator.comparingDouble((Unusual pair) -> pair.expected() - pair.shared())
                .thenComparing(pair -> pair.one().providerId())
                .thenComparing(pair -> pair.other().providerId())
                .thenComparing(pair -> pair.one().side()));
        Map<String, Integer> numbers = new HashMap<>();
        List<Link> links = new ArrayList<>();
        for (Unusual pair : pairs) {
            String root = root(parents, pair.one().providerId());
            numbers.putIfAbsent(root, numbers.size() + 1);
            links.add(new Link(
                    requireNonNull(numbers.get(root)),
                    pair.one().side().equals(Potential.BILLING) ? "members" : "referrals",
                    pair.one().providerId(),
                    pair.one().name(),
                    pair.other().providerId(),
                    pair.other().name(),
                    pair.shared(),
                    BigDecimal.valueOf(pair.expected()).setScale(2, RoundingMode.HALF_UP),
                    BigDecimal.valueOf(pair.times()).setScale(1, RoundingMode.HALF_UP),
                    (int) (100
                            * pair.shared()
                            / Math.min(pair.one().members(), pair.other().members()))));
        }
        links.sort(Comparator.comparingInt(Link::network));
        return links;
    }

    private static String root(Map<String, String> parents, String providerId) {
        String root = providerId;
        for (String parent = parents.get(root); parent != null; parent = parents.get(root)) {
            root = parent;
        }
        return root;
    }

    private static <R extends Record> List<R> rows(CodedSql sql, Class<R> type, String file) {
        return sql.run(ShippedData.text(type, "served.sql") + ShippedData.text(type, file))
                .as(Shape.of(type));
    }
}
