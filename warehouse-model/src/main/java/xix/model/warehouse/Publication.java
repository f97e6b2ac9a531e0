package xix.model.warehouse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import xix.model.period.Quarter;
import xix.model.table.Table;

/**
 * A numbered manifest of table versions: all that a reader ever sees of the warehouse.
 *
 * @param warehouseId tells this warehouse from any other that shares a query server
 * @param publishedAt an ISO instant
 * @param currentMonth the last month for which member months were counted
 * @param tables by name; a table that is absent has no rows
 * @param filesRead the files that this publication's load read, so that a later load knows them
 * @param closings every federal closing so far, in order
 */
public record Publication(
        int formatVersion,
        String warehouseId,
        int number,
        String publishedAt,
        String currentMonth,
        Map<String, TableVersion> tables,
        List<FileRead> filesRead,
        List<Closing> closings) {

    /** The layout of the warehouse on disk. Raise it, with a migration, when an older product could misread it. */
    public static final int FORMAT_VERSION = 1;

    /** @param reading the kind of record read from the file, and the digest of the mapping if there was one */
    public record FileRead(String digest, String reading, long records, BigDecimal amount) {}

    public Publication {
        tables = Collections.unmodifiableMap(new TreeMap<>(tables));
        filesRead = List.copyOf(filesRead);
        closings = List.copyOf(closings);
    }

    /** The last quarter whose federal reports are closed. */
    public Optional<Quarter> lastClosed() {
        return closings.isEmpty()
                ? Optional.empty()
                : Optional.of(Quarter.parse(closings.get(closings.size() - 1).quarter()));
    }

    /** The closing that froze a quarter, if it is closed. */
    public Optional<Closing> closingOf(Quarter quarter) {
        return closings.stream()
                .filter(closing -> Quarter.parse(closing.quarter()).compareTo(quarter) >= 0)
                .findFirst();
    }

    /** The next publication: the same tables, with a quarter and all before it closed. */
    public Publication closing(Quarter quarter, BigDecimal heldAccepted, Instant now) {
        Closing closing = new Closing(quarter.toString(), number + 1, heldAccepted);
        return new Publication(
                FORMAT_VERSION,
                warehouseId,
                number + 1,
                now.truncatedTo(ChronoUnit.SECONDS).toString(),
                currentMonth,
                tables,
                List.of(),
                Stream.concat(closings.stream(), Stream.of(closing)).toList());
    }

    public Optional<TableVersion> versionOf(Table<?> table) {
        return Optional.ofNullable(tables.get(table.name()));
    }
}
