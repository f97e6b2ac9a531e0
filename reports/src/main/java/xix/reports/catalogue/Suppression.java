package xix.reports.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import xix.reports.result.ValueFormat;

/** Hides each row with a count from 1 to 10, and as many more as would let a reader work one out from a total. */
public final class Suppression {
    public static final String NOTE =
            "This is the public version. Figures are withheld where a count is from 1 to 10, and where they would reveal such a count. Totals include them.";
    private static final int LEAST_SHOWN = 11;

    private final List<ToLongFunction<Figures>> counts = new ArrayList<>();

    Suppression(List<ReportColumn> columns) {
        counts.add(figures -> figures.number(Layout.MEMBERS_BEHIND).longValue());
        for (ReportColumn column : columns) {
            if (column.printed().format() == ValueFormat.COUNT) {
                counts.add(figures -> figures.number(column.name()).longValue());
            }
            if (!column.within().isEmpty()) {
                counts.add(figures -> figures.number(column.within())
                        .subtract(figures.number(column.name()))
                        .longValue());
            }
        }
    }

    public static boolean isSmall(long count) {
        return count != 0 && Math.abs(count) < LEAST_SHOWN;
    }

    /** @param hasTotals false where the rows are unrelated, so that none reveals another */
    void apply(Figures total, boolean hasTotals) {
        if (hasTotals && isSmall(List.of(total))) {
            total.hide();
        }
        for (Figures part : total.parts()) {
            if (isSmall(List.of(part))) {
                part.hide();
            }
            apply(part, hasTotals);
        }
        List<Figures> shown = new ArrayList<>(total.parts().stream()
                .filter(part -> !part.isHidden() && size(part) > 0)
                .sorted(Comparator.comparingLong(this::size))
                .toList());
        while (hasTotals
                && !total.isHidden()
                && isRevealed(total.parts().stream().filter(Figures::isHidden).toList())) {
            (shown.isEmpty() ? total : shown.remove(0)).hide();
        }
    }

    /** What is hidden under a total can be had by subtraction, so it must be of two rows or more and not small itself. */
    private boolean isRevealed(List<Figures> hidden) {
        return hidden.size() == 1 || isSmall(hidden);
    }

    private boolean isSmall(List<Figures> rows) {
        return counts.stream()
                .anyMatch(count -> isSmall(rows.stream().mapToLong(count).sum()));
    }

    private long size(Figures row) {
        return counts.stream()
                .mapToLong(count -> Math.abs(count.applyAsLong(row)))
                .sum();
    }
}
