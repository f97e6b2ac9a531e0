package xix.reports.federal.forms;

import java.util.List;
import xix.reports.document.FormSheet;

/** A form as it is printed, and the same figures as data. */
record FilledForm(FormSheet sheet, List<FormCell> cells) {}
