package xix.model.warehouse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import xix.model.table.Table;

/**
 * A numbered manifest of table versions: all that a reader ever sees of the warehouse.
 *
 * @param warehouseId tells this warehouse from any other that shares a query server
 * @param publishedAt an ISO instant
 * @param currentMonth the last month for which member months were counted
 * @param tables by name; a table that is absent has no rows
 * @param filesRead the files that this publication's load read, so that a later load knows them
 */
public record Publication(
        int formatVersion,
        String warehouseId,
        int number,
        String publishedAt,
        String currentMonth,
        Map<String, TableVersion> tables,
        List<FileRead> filesRead) {

    /** The layout of the warehouse on disk. Raise it, with a migration, when an older product could misread it. */
    public static final int FORMAT_VERSION = 1;

    /** @param reading the kind of record read from the file, and the digest of the mapping if there was one */
    public record FileRead(String digest, String reading, long records, BigDecimal amount) {}

    public Publication {
        tables = Collections.unmodifiableMap(new TreeMap<>(tables));
        filesRead = List.copyOf(filesRead);
    }

    public Optional<TableVersion> versionOf(Table<?> table) {
        return Optional.ofNullable(tables.get(table.name()));
    }
}
