package xix.etl.mapping;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import xix.etl.fixed.FixedLayout;
import xix.etl.grid.Header;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kind;
import xix.etl.intake.Kinds;

/**
 * A kind of file, known by its header, and the records that its rows give.
 *
 * @param mapping the name and digest of the mapping that defines it; blank for a native extract
 * @param notes what the mapping assumes about such a file, for the user to read at each load
 * @param keys the heading keys of the columns that it reads; of a repeated record, those of the first
 * @param fixedWidth where the columns are, in a file that has no header
 */
public record FileLayout(
        String name,
        String mapping,
        List<String> notes,
        List<RecordLayout> records,
        Set<String> keys,
        @Nullable FixedLayout fixedWidth)
        implements Serializable {

    public static final List<FileLayout> NATIVE =
            Kinds.ALL.stream().map(FileLayout::ofNative).toList();

    static FileLayout of(
            String name,
            String mapping,
            List<String> notes,
            List<RecordLayout> records,
            @Nullable FixedLayout fixedWidth) {
        Set<String> keys = records.stream()
                .flatMap(layout -> layout.slots().get(0).expressions())
                .flatMap(Expression::cells)
                .map(Expression.Cell::key)
                .collect(Collectors.toUnmodifiableSet());
        return new FileLayout(name, mapping, notes, records, keys, fixedWidth);
    }

    private static FileLayout ofNative(Kind<?> kind) {
        RecordLayout.Slot slot = RecordLayout.slot(kind, Condition.ALWAYS, Map.of());
        return of(
                kind.name(), "", List.of(), List.of(new RecordLayout(kind, Arrival.Origin.FILE, List.of(slot))), null);
    }

    public boolean isNative() {
        return mapping.isEmpty();
    }

    /** How many of its columns the header has. */
    public int resemblance(Header header) {
        return (int) keys.stream().filter(header::has).count();
    }

    /** The columns that it needs and the header lacks. */
    public List<String> missing(Header header) {
        return records.stream()
                .flatMap(RecordLayout::expressions)
                .flatMap(expression -> expression.missing(header))
                .map(Expression.Cell::heading)
                .distinct()
                .toList();
    }
}
