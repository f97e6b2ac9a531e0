package xix.etl.spark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import xix.model.warehouse.Setting;
import xix.model.warehouse.Settings;

/** Starts Spark as the jobs need it. Any {@code spark.*} system property overrides what is set here. */
public final class Sessions {
    private static final String DELTA = "spark.databricks.delta.";
    private static final String TABLE_DEFAULT = DELTA + "properties.defaults.";
    private static final String CENTURY = "interval 36500 days";

    private Sessions() {}

    /** The process's one session, started on first use. */
    public static SparkSession get(Settings settings) {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "XIX")
                .setIfMissing("spark.master", settings.get(Setting.SPARK_MASTER));
        if (conf.get("spark.master").startsWith("local")) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1").setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        }
        defaults().forEach(conf::setIfMissing);
        return SparkSession.builder().config(conf).getOrCreate();
    }

    private static Map<String, String> defaults() {
        Map<String, String> conf = new LinkedHashMap<>();
        conf.put("spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension");
        conf.put("spark.sql.catalog.spark_catalog", "org.apache.spark.sql.delta.catalog.DeltaCatalog");
        conf.put("spark.ui.enabled", "false");
        conf.put("spark.sql.session.timeZone", "UTC");

        // Every publication must stay readable, so neither the log's clean-up nor a default VACUUM may take anything.
        conf.put(TABLE_DEFAULT + "logRetentionDuration", CENTURY);
        conf.put(TABLE_DEFAULT + "deletedFileRetentionDuration", CENTURY);
        conf.put(TABLE_DEFAULT + "enableExpiredLogCleanup", "false");
        // The embedded engine reads the Parquet files as they are.
        conf.put("spark.sql.parquet.datetimeRebaseModeInWrite", "CORRECTED");
        conf.put("spark.sql.parquet.datetimeRebaseModeInRead", "CORRECTED");

        // The jobs size their own partitions, and the logs are small. These save seconds of fixed cost for each table.
        conf.put("spark.sql.adaptive.enabled", "false");
        conf.put(DELTA + "snapshotPartitions", "1");
        conf.put(DELTA + "allFilesInCrc.enabled", "false");
        conf.put("spark.hadoop.fs.file.impl", PlainLocalFileSystem.class.getName());
        conf.put("spark.delta.logStore.file.impl", "io.delta.storage.LocalLogStore");
        conf.put(DELTA + "stats.collect", "false");
        conf.put("spark.sql.autoBroadcastJoinThreshold", "16m");
        conf.put("spark.sql.codegen.wholeStage", "false");
        // A dictionary of values that hardly repeat is built only to be thrown away.
        for (String column : List.of("claim_id", "family_id", "record_id", "payment_id", "source_line")) {
            conf.put("spark.hadoop.parquet.enable.dictionary#" + column, "false");
        }
        conf.put("spark.hadoop.parquet.size.statistics.enabled", "false");
        return conf;
    }
}
