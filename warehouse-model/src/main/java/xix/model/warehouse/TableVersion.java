package xix.model.warehouse;

import java.util.List;

/**
 * One version of a Delta table.
 *
 * @param columns the columns that this version has; one added to the table's definition since then reads as null
 * @param files its Parquet files, relative to the table's folder, so that a reader needs no Delta log
 */
public record TableVersion(long version, List<String> columns, List<String> files) {
    public TableVersion {
        columns = List.copyOf(columns);
        files = List.copyOf(files);
    }
}
