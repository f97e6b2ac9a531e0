package xix.reports.jasper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.document.PrintedColumn;
import xix.reports.document.Printout;
import xix.reports.document.Printout.Kind;
import xix.reports.document.Printout.Line;

/**
 * The page and the widths of the columns on it, in points. A number never wraps and text wraps between words. The page
 * is US Letter, turned if need be, and wider than that only where the columns cannot otherwise fit.
 */
record PageGrid(int pageWidth, int pageHeight, List<Integer> widths) {
    static final int MARGIN = 36;
    static final int PADDING = 4;

    private static final int SHORT_SIDE = 612;
    private static final int LONG_SIDE = 792;
    private static final int WIDEST_PDF_PAGE = 14_400;
    private static final int WIDEST_WORD = 160;
    private static final int WIDEST_TEXT = 330;
    private static final int NARROWEST_FORM_COLUMN = 48;

    /**
     * A column's width with its text wrapped as far as it can be, with only its heading wrapped, and with none.
     *
     * @param share its claim on scarce room, which is above 1 for text of several lines
     */
    private record Need(int least, int body, int ideal, double share) {}

    static PageGrid fit(Printout printout, List<Line> lines, Typeface typeface, boolean isForm) {
        List<Need> needs = printout.detailColumns().stream()
                .map(column -> need(printout, column, lines, typeface, isForm))
                .toList();
        int least = needs.stream().mapToInt(Need::least).sum();
        int ideal = needs.stream().mapToInt(Need::ideal).sum();
        boolean isUpright = ideal <= SHORT_SIDE - 2 * MARGIN;
        int pageWidth = isUpright ? SHORT_SIDE : Math.max(LONG_SIDE, least + 2 * MARGIN);
        if (pageWidth > WIDEST_PDF_PAGE) {
            throw new XixException(
                    ErrorCode.WRITE_FAILED,
                    needs.size() + " columns do not fit on a PDF page. Select fewer, or use --format xlsx.");
        }
        int room = pageWidth - 2 * MARGIN;
        List<Integer> widths = new ArrayList<>(
                ideal <= room
                        ? needs.stream()
                                .map(need -> need.ideal() * room / ideal)
                                .toList()
                        : squeezed(needs, room));
        widths.set(
                0,
                widths.get(0) + room - widths.stream().mapToInt(width -> width).sum());
        return new PageGrid(pageWidth, isUpright ? LONG_SIDE : SHORT_SIDE, widths);
    }

    int width() {
        return pageWidth - 2 * MARGIN;
    }

    int left(int position) {
        return widths.subList(0, position).stream().mapToInt(width -> width).sum();
    }

    /** Wraps headings before rows, and narrows the widest columns first, so that short text stays on one line. */
    private static List<Integer> squeezed(List<Need> needs, int room) {
        boolean rowsFit = needs.stream().mapToInt(Need::body).sum() <= room;
        for (int limit = WIDEST_TEXT; ; limit--) {
            int most = limit;
            List<Integer> widths = needs.stream()
                    .map(need -> rowsFit
                            ? Math.max(need.body(), Math.min(need.ideal(), most))
                            : Math.max(need.least(), Math.min(need.body(), (int) (most * need.share()))))
                    .toList();
            if (widths.stream().mapToInt(width -> width).sum() <= room) {
                return widths;
            }
        }
    }

    private static Need need(Printout printout, int column, List<Line> lines, Typeface typeface, boolean isForm) {
        PrintedColumn printed = printout.columns().get(column);
        boolean wraps = !printed.format().isNumeric();
        double least = longestWord(typeface.drawable(printed.heading()), true, typeface);
        double ideal = typeface.width(typeface.drawable(printed.heading()), true);
        if (isForm && !wraps) {
            // A form's headings are long, and the room is better spent on keeping each line's name on one line.
            least = Math.max(least, Math.min(ideal, NARROWEST_FORM_COLUMN));
            ideal = least;
        }
        List<Integer> details = printout.detailColumns();
        // A total's label stands beside its figures where the first column has room for it.
        boolean holdsLabels = !isForm
                && column == details.get(0)
                && details.size() > 1
                && printout.columns().get(details.get(1)).isTotalled();
        double body = holdsLabels ? TableDesign.NARROWEST_LABEL - 2 * PADDING : 0;
        for (Line line : lines) {
            if (line.kind() != Kind.GROUP) {
                String text = typeface.drawable(printout.text(line.row(), column));
                double whole = typeface.width(
                        text, line.kind() != Kind.DETAIL || printout.sumRows().contains(line.row()));
                least = Math.max(least, wraps && whole > least ? longestWord(text, false, typeface) : whole);
                body = Math.max(body, whole);
            }
        }
        return new Need(
                padded(least),
                padded(Math.max(least, Math.min(body, WIDEST_TEXT))),
                padded(Math.max(least, Math.min(Math.max(ideal, body), WIDEST_TEXT))),
                Math.max(1, Math.min(3, body / WIDEST_TEXT)));
    }

    private static double longestWord(String text, boolean isBold, Typeface typeface) {
        return Stream.of(text.split(" ", -1))
                .mapToDouble(word -> Math.min(WIDEST_WORD, typeface.width(word, isBold)))
                .reduce(0, Math::max);
    }

    private static int padded(double width) {
        return (int) Math.ceil(width) + 2 * PADDING + 2;
    }
}
