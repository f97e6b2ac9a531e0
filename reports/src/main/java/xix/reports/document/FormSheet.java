package xix.reports.document;

import java.util.List;

/**
 * One form among several that a report prints. It starts a new page of a PDF, and has a sheet of a workbook.
 *
 * @param name short enough for a sheet's tab
 * @param facts the lines under the title
 */
public record FormSheet(String name, String title, List<String> facts, Printout printout, List<String> notes) {
    public FormSheet {
        facts = List.copyOf(facts);
        notes = List.copyOf(notes);
    }

    /** The form on its own, under the state's name from the document that holds it. */
    public Document within(Document whole) {
        return new Document(new Heading(title, whole.heading().state(), facts), whole.data(), printout, notes);
    }

    public FormSheet with(String otherName, List<String> otherFacts) {
        return new FormSheet(otherName, title, otherFacts, printout, notes);
    }
}
