package xix.reports.surs.study;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Indirect standardization: each member counts for as much as members like them do at other providers of the same type
 * and specialty. A subject's own figures are left out, so that it cannot explain itself.
 */
final class CaseMix {
    /** A cell's rate is pulled toward the overall rate as if this many more members had that rate. */
    private static final int PRIOR_MEMBERS = 30;
    /** And this many more events, for things that few members have. */
    private static final int PRIOR_EVENTS = 20;

    private final Map<String, Cells> bySubject = new HashMap<>();
    private final Map<Kind, Cells> byKind = new HashMap<>();

    private record Kind(
            @Nullable String providerType, @Nullable String specialty) {
        static Kind of(Subject subject) {
            return new Kind(
                    subject.providerType() == null ? subject.claimType() : subject.providerType(), subject.specialty());
        }
    }

    private static final class Cell {
        private double numerator;
        private double denominator;
        private int members;

        void add(double part, double of, int count) {
            numerator += part;
            denominator += of;
            members += count;
        }
    }

    static final class Cells {
        private final Cell all = new Cell();
        private final Map<String, Cell> each = new LinkedHashMap<>();

        /** One member's part. */
        void add(String cell, double part, double of) {
            add(cell, part, of, 1);
        }

        private void add(String cell, double part, double of, int members) {
            all.add(part, of, members);
            each.computeIfAbsent(cell, unused -> new Cell()).add(part, of, members);
        }
    }

    void add(Subject subject, Cells own) {
        bySubject.put(subject.subjectId(), own);
        Cells kind = byKind.computeIfAbsent(Kind.of(subject), unused -> new Cells());
        own.each.forEach((name, cell) -> kind.add(name, cell.numerator, cell.denominator, cell.members));
    }

    /** The subject's denominator, with each member weighed by the relative rate of their cell. */
    double exposure(Subject subject) {
        Cells own = requireNonNull(bySubject.get(subject.subjectId()));
        Cells kind = requireNonNull(byKind.get(Kind.of(subject)));
        int members = kind.all.members - own.all.members;
        double numerator = kind.all.numerator - own.all.numerator;
        double denominator = kind.all.denominator - own.all.denominator;
        if (members == 0 || numerator <= 0 || denominator <= 0) {
            return own.all.denominator;
        }
        double prior = PRIOR_MEMBERS * numerator / members + PRIOR_EVENTS;
        double exposure = 0;
        for (Map.Entry<String, Cell> entry : own.each.entrySet()) {
            Cell mine = entry.getValue();
            Cell all = requireNonNull(kind.each.get(entry.getKey()));
            double expected = Math.max(0, all.denominator - mine.denominator) * numerator / denominator;
            exposure += mine.denominator * (Math.max(0, all.numerator - mine.numerator) + prior) / (expected + prior);
        }
        return exposure > 0 ? exposure : own.all.denominator;
    }
}
