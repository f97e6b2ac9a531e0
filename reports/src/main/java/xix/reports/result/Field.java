package xix.reports.result;

/** One column of a result. */
public record Field(String name, ValueFormat format) {
    public static Field text(String name) {
        return new Field(name, ValueFormat.TEXT);
    }

    public static Field count(String name) {
        return new Field(name, ValueFormat.COUNT);
    }

    public static Field money(String name) {
        return new Field(name, ValueFormat.MONEY);
    }
}
