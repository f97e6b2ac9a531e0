package xix.reports.catalogue;

import java.util.List;
import xix.reports.result.Result;

/**
 * A report's rows, with what its reader must know about them.
 *
 * @param notes sentences printed under the table
 */
public record Calculated(Result result, List<String> notes) {
    public Calculated {
        notes = List.copyOf(notes);
    }
}
