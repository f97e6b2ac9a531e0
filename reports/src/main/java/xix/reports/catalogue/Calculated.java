package xix.reports.catalogue;

import java.util.List;
import xix.reports.document.FormSheet;
import xix.reports.result.Result;

/**
 * A report's rows, with what its reader must know about them.
 *
 * @param notes sentences printed under the table
 * @param forms what PDF and Excel show in place of the table, if anything
 */
public record Calculated(Result result, List<String> notes, List<FormSheet> forms) {
    public Calculated {
        notes = List.copyOf(notes);
        forms = List.copyOf(forms);
    }

    public Calculated(Result result, List<String> notes) {
        this(result, notes, List.of());
    }
}
