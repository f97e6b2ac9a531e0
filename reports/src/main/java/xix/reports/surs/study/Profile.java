package xix.reports.surs.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import xix.model.Money;

/**
 * One subject's standing on a study's measures.
 *
 * @param items furthest first
 * @param nearness how near its furthest measure is to the limit, which orders the subjects that have no points
 */
public record Profile(
        Subject subject, String peerGroup, List<Item> items, BigDecimal score, double nearness, String reasons) {
    static final Comparator<Profile> MOST_SUSPECT_FIRST = Comparator.comparing(Profile::score)
            .thenComparingDouble(Profile::nearness)
            .reversed()
            .thenComparing(profile -> profile.subject().subjectId());
    private static final int MOST_REASONS = 4;

    static Profile of(Subject subject, String peerGroup, List<Item> judged) {
        List<Item> items = judged.stream()
                .sorted(Comparator.comparingDouble(Item::points)
                        .thenComparing(Item::canExcept)
                        .thenComparingDouble(item -> item.standing().beyond())
                        .reversed())
                .toList();
        // For a provider of one service, several measures are the same figure, which is said once.
        Set<Double> said = new HashSet<>();
        List<Item> exceptions = new ArrayList<>();
        for (Item item : items) {
            if (item.isException() && said.add(item.tally().ratio())) {
                exceptions.add(item);
            }
        }
        String reasons = items.isEmpty()
                ? "Too few peers to compare."
                : exceptions.isEmpty()
                        ? "Within its peers' limits."
                        : exceptions.stream()
                                        .limit(MOST_REASONS)
                                        .map(Item::reason)
                                        .collect(Collectors.joining(" "))
                                + (exceptions.size() > MOST_REASONS
                                        ? " And " + (exceptions.size() - MOST_REASONS) + " more."
                                        : "");
        return new Profile(
                subject,
                peerGroup,
                items,
                Money.toCents(BigDecimal.valueOf(
                        items.stream().mapToDouble(Item::points).sum())),
                items.stream()
                        .filter(Item::canExcept)
                        .mapToDouble(item -> item.standing().beyond())
                        .max()
                        .orElse(-Double.MAX_VALUE),
                reasons);
    }

    static Profile tooSmall(Subject subject, String peerGroup, String lacking) {
        return new Profile(
                subject,
                peerGroup,
                List.of(),
                Money.ZERO,
                Double.NEGATIVE_INFINITY,
                "Too few " + lacking + " to compare.");
    }

    public boolean isLead() {
        return items.stream().anyMatch(Item::isException);
    }

    /** The dollar measures overlap, so the largest excess stands for them all. Only a lead has any. */
    public BigDecimal dollarsAboveNorm() {
        double most =
                isLead() ? items.stream().mapToDouble(Item::dollarsAboveNorm).reduce(0, Math::max) : 0;
        return Money.toCents(BigDecimal.valueOf(most));
    }
}
