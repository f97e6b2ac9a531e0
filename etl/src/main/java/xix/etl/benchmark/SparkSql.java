package xix.etl.benchmark;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import xix.etl.spark.Sessions;
import xix.model.Tables;
import xix.model.table.Table;
import xix.model.warehouse.Publication;
import xix.model.warehouse.Settings;
import xix.model.warehouse.Warehouse;

/** The baseline of the reports' benchmark: the same SQL on Spark, over the same files. */
public final class SparkSql {
    /** Spark spells a few things its own way. */
    private static final Map<String, String> SPELLINGS =
            Map.of("date_diff('day',", "timestampdiff(day,", " as varchar)", " as string)", "strpos(", "instr(");

    private static final Pattern QUOTED_OR_MARK = Pattern.compile("'[^']*'|--[^\\n]*|\\?");

    private final SparkSession spark = Sessions.get(Settings.DEFAULTS);

    public record Answer(List<String> names, List<List<@Nullable Object>> rows) {}

    public SparkSql(Warehouse warehouse) {
        // A load turns these off for reasons that do not hold for queries.
        spark.conf().unset("spark.sql.codegen.wholeStage");
        spark.conf().unset("spark.sql.adaptive.enabled");
        spark.conf()
                .set("spark.sql.shuffle.partitions", 2L * Runtime.getRuntime().availableProcessors());
        spark.conf().set("spark.sql.datetime.java8API.enabled", true);
        Publication publication = warehouse.publication(null);
        for (Table<?> table : Tables.all()) {
            String[] files = publication.versionOf(table).stream()
                    .flatMap(version -> version.files().stream())
                    .map(file -> warehouse.folderOf(table).resolve(file).toString())
                    .toArray(String[]::new);
            String nothing = table.columns().stream()
                    .map(column -> "cast(null as " + column.type().sql().replace("varchar", "string") + ") as `"
                            + column.name() + "`")
                    .collect(Collectors.joining(", ", "select ", " where false"));
            (files.length == 0 ? spark.sql(nothing) : spark.read().parquet(files))
                    .createOrReplaceTempView(table.name());
        }
    }

    public Answer run(String sql, List<Object> values) {
        String spelled = sql;
        for (Map.Entry<String, String> spelling : SPELLINGS.entrySet()) {
            spelled = spelled.replace(spelling.getKey(), spelling.getValue());
        }
        // Spark cannot bind a value inside between, so each is written out.
        Iterator<Object> next = values.iterator();
        Dataset<Row> result = spark.sql(QUOTED_OR_MARK
                .matcher(spelled)
                .replaceAll(match ->
                        Matcher.quoteReplacement(match.group().equals("?") ? literal(next.next()) : match.group())));
        return new Answer(
                List.of(result.columns()),
                result.collectAsList().stream()
                        .<List<@Nullable Object>>map(row -> Arrays.asList(IntStream.range(0, row.size())
                                .mapToObj(row::get)
                                .toArray()))
                        .toList());
    }

    private static String literal(Object value) {
        return value instanceof LocalDate
                ? "date '" + value + "'"
                : "'" + value.toString().replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
}
