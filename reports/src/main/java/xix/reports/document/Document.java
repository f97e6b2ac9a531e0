package xix.reports.document;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import xix.reports.result.Result;

/**
 * A result, ready for any format.
 *
 * @param data the rows for programs: CSV and JSON hold these and nothing else
 * @param printout the same rows for people
 * @param notes sentences printed under the table
 * @param forms what PDF and Excel show in place of the printout, if anything
 * @param cautions the notes that say the rows are incomplete, which a reader of CSV or JSON must be told too
 * @param sections further tables that follow it in print
 */
public record Document(
        Heading heading,
        Result data,
        Printout printout,
        List<String> notes,
        List<FormSheet> forms,
        List<Chart> charts,
        List<String> cautions,
        List<Document> sections) {
    public Document {
        notes = List.copyOf(notes);
        forms = List.copyOf(forms);
        charts = List.copyOf(charts);
        cautions = List.copyOf(cautions);
        sections = List.copyOf(sections);
    }

    public Document(Heading heading, Result data, Printout printout, List<String> notes, List<FormSheet> forms) {
        this(heading, data, printout, notes, forms, List.of(), List.of(), List.of());
    }

    public Document(Heading heading, Result data, Printout printout, List<String> notes) {
        this(heading, data, printout, notes, List.of());
    }

    /** A bare table, headed by its columns' names, with a total under each column that is named. */
    public static Document of(Result result, String... totalled) {
        List<PrintedColumn> columns = result.fields().stream()
                .map(field -> new PrintedColumn(
                        field, field.name(), "", Map.of(), List.of(totalled).contains(field.name()), 0))
                .toList();
        return new Document(Heading.NONE, result, new Printout(columns, result.rows(), List.of()), List.of());
    }

    public Document under(Heading other) {
        return new Document(other, data, printout, notes, forms, charts, cautions, sections);
    }

    public Document followedBy(List<Document> others) {
        return new Document(
                heading,
                data,
                printout,
                notes,
                forms,
                charts,
                cautions,
                Stream.concat(sections.stream(), others.stream().flatMap(other -> other.parts().stream()))
                        .toList());
    }

    /** This table and its sections, each on its own. */
    public List<Document> parts() {
        return Stream.concat(
                        Stream.of(new Document(heading, data, printout, notes, forms, charts, cautions, List.of())),
                        sections.stream())
                .toList();
    }
}
