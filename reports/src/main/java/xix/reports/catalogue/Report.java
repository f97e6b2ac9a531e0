package xix.reports.catalogue;

import java.util.List;
import java.util.Map;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.period.Period;
import xix.model.period.Quarter;

/**
 * A report as its folder defines it.
 *
 * @param place its folder, for messages
 * @param groups outermost first, each the names of the columns whose values head it
 */
public record Report(
        String id,
        String place,
        String title,
        String summary,
        DateBasis dateBasis,
        boolean takesWholeQuarters,
        String sql,
        Map<String, String> constants,
        Calculation calculation,
        List<ReportColumn> columns,
        List<List<String>> groups,
        List<String> notes) {

    public Report {
        constants = Map.copyOf(constants);
        columns = List.copyOf(columns);
        groups = List.copyOf(groups);
        notes = List.copyOf(notes);
    }

    public void requireFits(Period period) {
        if (takesWholeQuarters && !period.isWholeQuarters()) {
            List<Quarter> quarters = period.quarters();
            Quarter first = quarters.get(0);
            Quarter last = quarters.get(quarters.size() - 1);
            String whole = first.equals(last)
                    ? first + " (" + first.federalName() + ")"
                    : first.firstDay() + ".." + last.lastDay() + " (" + first + " to " + last + ")";
            throw new XixException(
                    ErrorCode.BAD_PERIOD,
                    id + " takes whole quarters, and " + period.name() + " cuts one. Use --period " + whole + ".");
        }
    }
}
