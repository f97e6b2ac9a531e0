package xix.model.table;

/** How a column is stored. Months and quarters are text, {@code 2025-03} and {@code 2025Q1}, which sorts rightly. */
public enum ColumnType {
    TEXT("varchar"),
    /** Text from a closed list: the constants of an enum. */
    CHOICE("varchar"),
    FLAG("boolean"),
    INTEGER("integer"),
    COUNT("bigint"),
    DATE("date"),
    MONTH("varchar"),
    QUARTER("varchar"),
    MONEY(18, 2),
    QUANTITY(18, 6),
    FACTOR(18, 10),
    /** A quantity times a factor, with every digit that a rebate's cents can depend on. */
    REBATE_UNITS(28, 12),
    PERCENT(7, 4),
    /** One nested record, or none. */
    RECORD("varchar"),
    /** A list of nested records. */
    RECORDS("varchar");

    private final String sql;
    private final int precision;
    private final int scale;

    ColumnType(String sql) {
        this.sql = sql;
        this.precision = 0;
        this.scale = 0;
    }

    ColumnType(int precision, int scale) {
        this.sql = "decimal(" + precision + "," + scale + ")";
        this.precision = precision;
        this.scale = scale;
    }

    /** The type's name on both query engines. Nested records exist only in tables that are not published as views. */
    public String sql() {
        return sql;
    }

    public int precision() {
        return precision;
    }

    public int scale() {
        return scale;
    }
}
