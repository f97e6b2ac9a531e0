package xix.reports.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import xix.reports.document.Document;
import xix.reports.document.Printable;
import xix.reports.document.Printout;
import xix.reports.document.Printout.Kind;
import xix.reports.document.Printout.Line;

/** A document in columns of fixed width. Long text wraps, and is never cut. */
final class TerminalTable {
    private static final int WIDEST_HEADING = 14;
    private static final int WIDEST_TEXT = 60;
    private static final int WIDEST_NOTE = 100;
    private static final String GAP = "  ";

    private final Printout printout;
    private final List<Integer> columns;
    private final List<Line> lines;
    private final int[] widths;
    private final Writer out;

    private TerminalTable(Printout printout, Writer out) {
        this.printout = printout;
        this.columns = printout.detailColumns();
        this.lines = printout.lines();
        this.widths = new int[columns.size()];
        this.out = out;
        widen(headings(), WIDEST_HEADING);
        lines.stream().filter(line -> line.kind() != Kind.GROUP).forEach(line -> widen(cells(line), WIDEST_TEXT));
    }

    static void write(Document document, Writer out) throws IOException {
        List<String> heading = document.heading().lines();
        for (String line : heading) {
            out.write(Printable.line(line) + "\n");
        }
        if (!heading.isEmpty()) {
            out.write('\n');
        }
        new TerminalTable(document.printout(), out).writeTable();
        for (String note : document.notes()) {
            out.write("\n" + String.join("\n", wrapped(Printable.line(note), WIDEST_NOTE)) + "\n");
        }
        for (Document section : document.sections()) {
            out.write("\n\n");
            write(section, out);
        }
    }

    private void writeTable() throws IOException {
        writeCells(headings());
        writeRule();
        Kind previous = Kind.GROUP;
        for (Line line : lines) {
            switch (line.kind()) {
                case GROUP -> out.write((previous == Kind.GROUP ? "" : "\n") + Printable.line(line.label()) + "\n");
                case DETAIL -> writeCells(cells(line));
                case SUBTOTAL -> writeSums(line);
                case TOTAL -> {
                    writeRule();
                    writeSums(line);
                }
            }
            previous = line.kind();
        }
    }

    /** The label runs across the columns before the first sum, or stands above if they are too narrow. */
    private void writeSums(Line line) throws IOException {
        String sums = aligned(cells(line));
        String label = Printable.line(line.label());
        int room = sums.length() - sums.stripLeading().length();
        out.write(width(label) < room ? label + sums.substring(width(label)) : label + "\n" + sums);
        out.write('\n');
    }

    private void writeRule() throws IOException {
        writeCells(IntStream.of(widths).mapToObj("-"::repeat).toList());
    }

    private void writeCells(List<String> cells) throws IOException {
        List<List<String>> parts = IntStream.range(0, widths.length)
                .mapToObj(i -> wrapped(cells.get(i), widths[i]))
                .toList();
        int height = parts.stream().mapToInt(List::size).max().orElse(0);
        for (int i = 0; i < height; i++) {
            int at = i;
            out.write(aligned(parts.stream()
                    .map(part -> at < part.size() ? part.get(at) : "")
                    .toList()));
            out.write('\n');
        }
    }

    private String aligned(List<String> cells) {
        StringJoiner line = new StringJoiner(GAP);
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(widths[i] - width(cells.get(i)));
            line.add(isNumeric(i) ? padding + cells.get(i) : cells.get(i) + padding);
        }
        return line.toString().stripTrailing();
    }

    private List<String> headings() {
        return columns.stream()
                .map(column -> Printable.line(printout.columns().get(column).heading()))
                .toList();
    }

    private List<String> cells(Line line) {
        return columns.stream()
                .map(column -> Printable.line(printout.text(line.row(), column)))
                .toList();
    }

    private void widen(List<String> cells, int limit) {
        for (int i = 0; i < widths.length; i++) {
            for (String part : wrapped(cells.get(i), limit)) {
                widths[i] = Math.max(widths[i], width(part));
            }
        }
    }

    private boolean isNumeric(int position) {
        return printout.columns().get(columns.get(position)).format().isNumeric();
    }

    /** Breaks at spaces only, so that a long identifier can still be copied whole. */
    private static List<String> wrapped(String text, int limit) {
        if (width(text) <= limit) {
            return List.of(text);
        }
        List<String> parts = new ArrayList<>();
        String part = null;
        for (String word : text.split(" ", -1)) {
            if (part != null && width(part) + 1 + width(word) > limit) {
                parts.add(part);
                part = null;
            }
            part = part == null ? word : part + " " + word;
        }
        parts.add(requireNonNull(part));
        return parts;
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
