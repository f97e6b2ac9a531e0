package xix.reports.catalogue;

import java.util.List;

/**
 * How a report's rows are shown.
 *
 * @param groups outermost first, each the names of the columns whose values head it
 */
public record Layout(List<ReportColumn> columns, List<List<String>> groups, List<ChartPlan> charts) {
    /** A column that is never shown. Where it is filled, the row is the total within that many groups. */
    public static final String KEPT_GROUPS = "kept_groups";

    /** A column that is never shown: how many members a row's dollars are for, which a public report must know. */
    public static final String MEMBERS_BEHIND = "members_behind";

    public Layout {
        columns = List.copyOf(columns);
        groups = List.copyOf(groups);
        charts = List.copyOf(charts);
    }
}
