package xix.reports.catalogue;

import xix.reports.document.PrintedColumn;

/** One column of a report, as its description gives it. */
public record ReportColumn(PrintedColumn printed, Shown shown) {
    /** Print is the terminal table, PDF and Excel. Data is CSV and JSON. */
    public enum Shown {
        EVERYWHERE,
        PRINT,
        DATA
    }

    public String name() {
        return printed.field().name();
    }
}
