package xix.etl.spark;

import io.delta.tables.DeltaTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.delta.DeltaLog;
import xix.model.ErrorCode;
import xix.model.Tables;
import xix.model.XixException;
import xix.model.intake.Received;
import xix.model.table.Table;
import xix.model.warehouse.DurableFiles;
import xix.model.warehouse.TableVersion;
import xix.model.warehouse.Warehouse;

/** The next publication while it is being written. No reader sees any of it until its manifest exists. */
public final class Draft {
    private static final long BYTES_IN_A_PARTITION = 48L << 20;

    /** Roughly how much larger a table is as text than as Parquet. */
    private static final int PARQUET_RATIO = 8;

    private final SparkSession spark;
    private final Warehouse warehouse;
    private final Map<String, TableVersion> versions = new ConcurrentHashMap<>();
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    private Draft(SparkSession spark, Warehouse warehouse) {
        this.spark = spark;
        this.warehouse = warehouse;
    }

    /** Starts from the latest publication, and discards what a crashed load left behind. The caller holds the lock. */
    public static Draft open(SparkSession spark, Warehouse warehouse) {
        // Delta caches a table's log by path, and the folder may have been replaced since this process last saw it.
        DeltaLog.clearCache();
        Draft draft = new Draft(spark, warehouse);
        warehouse.latest().ifPresent(publication -> draft.versions.putAll(publication.tables()));
        Map<String, Set<String>> publishedFiles = new HashMap<>();
        warehouse
                .history()
                .forEach(publication -> publication
                        .tables()
                        .forEach((name, version) -> publishedFiles
                                .computeIfAbsent(name, unused -> new HashSet<>())
                                .addAll(version.files())));
        for (Table<?> table : Tables.all()) {
            try {
                draft.discardLeftovers(table, publishedFiles.getOrDefault(table.name(), Set.of()));
            } catch (IOException e) {
                throw XixException.of(ErrorCode.WRITE_FAILED, "tidy the table " + table.name(), e);
            }
        }
        return draft;
    }

    public SparkSession spark() {
        return spark;
    }

    public Map<String, TableVersion> versions() {
        return Map.copyOf(versions);
    }

    public boolean has(Table<?> table) {
        return versions.containsKey(table.name());
    }

    /** Whether this load has written any of the tables. */
    public boolean changed(Table<?>... tables) {
        return Stream.of(tables).anyMatch(table -> written.contains(table.name()));
    }

    /** The table as it stands in the draft. */
    public Dataset<Row> frame(Table<?> table) {
        String[] files = files(table).map(DeltaFolder::location).toArray(String[]::new);
        return spark.read()
                .schema(SparkRows.schema(table.columns()))
                .option("__globPaths__", "false")
                .parquet(files);
    }

    public <R> Records<R> records(Table<R> table) {
        return Records.of(frame(table), table.shape());
    }

    /** The rows of a reference table whose size does not grow with the state's. */
    public <R> List<R> referenceRows(Table<Received<R>> table) {
        return has(table) ? records(table).collect().stream().map(Received::row).toList() : List.of();
    }

    /** How many partitions suit a job over that much text and those tables. */
    public int partitions(long textBytes, Table<?>... tables) {
        long bytes = textBytes
                + PARQUET_RATIO
                        * Stream.of(tables)
                                .flatMap(this::files)
                                .mapToLong(file -> file.toFile().length())
                                .sum();
        if (bytes < BYTES_IN_A_PARTITION / 16) {
            return 1;
        }
        int cores = spark.sparkContext().defaultParallelism();
        return (int) (bytes / BYTES_IN_A_PARTITION / cores + 1) * cores;
    }

    public <R> void append(Table<R> table, Records<R> records) {
        write(table, records.frame(), SaveMode.Append);
    }

    public <R> void overwrite(Table<R> table, Records<R> records) {
        write(table, records.frame(), SaveMode.Overwrite);
    }

    private void write(Table<?> table, Dataset<Row> frame, SaveMode mode) {
        DeltaFolder folder = new DeltaFolder(warehouse.folderOf(table));
        frame.write().format("delta").mode(mode).option("mergeSchema", "true").save(folder.location());
        try {
            versions.put(
                    table.name(),
                    folder.advance(versions.get(table.name()), table.shape().columnNames()));
        } catch (IOException e) {
            throw XixException.of(ErrorCode.WRITE_FAILED, "write the table " + table.name(), e);
        }
        written.add(table.name());
    }

    private Stream<Path> files(Table<?> table) {
        TableVersion version = versions.get(table.name());
        return version == null ? Stream.empty() : version.files().stream().map(warehouse.folderOf(table)::resolve);
    }

    /** Unpublished commits are undone by a further commit, never deleted, since another reader may have cached them. */
    private void discardLeftovers(Table<?> table, Set<String> publishedFiles) throws IOException {
        DeltaFolder folder = new DeltaFolder(warehouse.folderOf(table));
        TableVersion published = versions.get(table.name());
        if (published == null) {
            DurableFiles.deleteTree(folder.path());
            return;
        }
        if (folder.hasCommit(published.version() + 1)) {
            DeltaTable.forPath(spark, folder.location()).restoreToVersion(published.version());
            versions.put(table.name(), folder.advance(published, published.columns()));
        }
        folder.keepOnly(publishedFiles);
    }
}
