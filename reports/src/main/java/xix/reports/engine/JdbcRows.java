package xix.reports.engine;

import java.sql.Array;
import java.sql.Blob;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.XixException;
import xix.reports.result.Field;
import xix.reports.result.Row;
import xix.reports.result.Rows;
import xix.reports.result.ValueFormat;

/** A JDBC result, with the same values whichever driver gave it. */
public final class JdbcRows implements Rows {
    private final ResultSet results;
    private final Function<SQLException, XixException> explain;
    private final List<Field> fields = new ArrayList<>();
    private final int[] types;

    private JdbcRows(ResultSet results, Function<SQLException, XixException> explain) throws SQLException {
        this.results = results;
        this.explain = explain;
        ResultSetMetaData columns = results.getMetaData();
        this.types = new int[columns.getColumnCount()];
        for (int column = 1; column <= types.length; column++) {
            types[column - 1] = columns.getColumnType(column);
            fields.add(new Field(columns.getColumnLabel(column), format(columns, column)));
        }
    }

    /** @param explain turns the driver's failure into words for the user */
    public static <T> T read(
            Connection connection,
            Query query,
            Function<Rows, T> reader,
            Function<SQLException, XixException> explain) {
        try (Statement statement = query.values().isEmpty()
                        ? connection.createStatement()
                        : connection.prepareStatement(query.sql());
                ResultSet results = execute(statement, query)) {
            return reader.apply(new JdbcRows(results, explain));
        } catch (SQLException e) {
            throw explain.apply(e);
        }
    }

    @Override
    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }

    @Override
    public Iterator<Row> iterator() {
        return Stream.iterate(next(), Objects::nonNull, previous -> next()).iterator();
    }

    private static ResultSet execute(Statement statement, Query query) throws SQLException {
        if (query.values().isEmpty()) {
            return statement.executeQuery(query.sql());
        }
        PreparedStatement prepared = (PreparedStatement) statement;
        for (int i = 0; i < query.values().size(); i++) {
            prepared.setObject(i + 1, query.values().get(i));
        }
        return prepared.executeQuery();
    }

    private @Nullable Row next() {
        try {
            if (!results.next()) {
                return null;
            }
            @Nullable Object[] values = new Object[types.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = value(i + 1);
            }
            return Row.of(values);
        } catch (SQLException e) {
            throw explain.apply(e);
        }
    }

    private @Nullable Object value(int column) throws SQLException {
        if (types[column - 1] == Types.DATE) {
            return results.getObject(column, LocalDate.class);
        }
        Object value = results.getObject(column);
        if (value instanceof Timestamp timestamp) {
            return timestamp.toLocalDateTime();
        }
        if (value instanceof Array array && array.getArray() instanceof Object[] elements) {
            return Arrays.deepToString(elements);
        }
        Object bytes = value instanceof Blob blob ? blob.getBytes(1, (int) blob.length()) : value;
        return bytes instanceof byte[] binary ? HexFormat.of().formatHex(binary) : value;
    }

    private static ValueFormat format(ResultSetMetaData columns, int column) throws SQLException {
        return switch (columns.getColumnType(column)) {
            case Types.BOOLEAN -> ValueFormat.FLAG;
            case Types.DATE -> ValueFormat.DATE;
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> ValueFormat.INTEGER;
            case Types.DECIMAL, Types.NUMERIC -> columns.getScale(column) == 2 ? ValueFormat.MONEY : ValueFormat.NUMBER;
            case Types.FLOAT, Types.REAL, Types.DOUBLE -> ValueFormat.NUMBER;
            // JDBC has no code for DuckDB's wide and unsigned integers, and a sum of integers is one.
            default ->
                columns.getColumnTypeName(column).matches("U?(TINY|SMALL|BIG|HUGE)?INT(EGER)?")
                        ? ValueFormat.INTEGER
                        : ValueFormat.TEXT;
        };
    }
}
