package xix.reports.jasper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.reports.document.Printout;
import xix.reports.document.Printout.Line;

/**
 * One row, with the groups around it, as JasperReports reads them.
 *
 * @param groups outermost first
 */
record Entry(Line detail, List<Entry.Group> groups) {
    /** @param serial tells apart two groups that have the same heading */
    record Group(int serial, Line heading, @Nullable Line subtotal) {}

    static List<Entry> of(List<Line> lines) {
        List<Entry> entries = new ArrayList<>();
        List<Group> open = List.of();
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            if (line.kind() == Printout.Kind.GROUP) {
                Group group = new Group(index, line, subtotalOf(lines, index));
                open = Stream.concat(open.stream().limit(line.depth()), Stream.of(group))
                        .toList();
            } else if (line.kind() == Printout.Kind.DETAIL) {
                entries.add(new Entry(line, open));
            }
        }
        return entries;
    }

    private static @Nullable Line subtotalOf(List<Line> lines, int heading) {
        int depth = lines.get(heading).depth();
        return lines.subList(heading + 1, lines.size()).stream()
                .filter(line -> line.depth() <= depth)
                .findFirst()
                .filter(line -> line.kind() == Printout.Kind.SUBTOTAL && line.depth() == depth)
                .orElse(null);
    }
}
