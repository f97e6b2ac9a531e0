package xix.etl.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import xix.etl.excel.Workbook;
import xix.etl.file.FileFormat;
import xix.etl.file.Inbox;
import xix.etl.file.InputFile;

/** A public reference table as its publisher saves it: CSV or Excel, perhaps under some lines of titles. */
public record PublishedTable(InputFile file, Header header, List<GridRow> rows) {
    private static final int MOST_TITLE_LINES = 30;

    /** @param required headings that the table must have, in any spelling */
    public static PublishedTable read(Path path, List<String> required, int mostRows) {
        InputFile file = Inbox.list(List.of(path), null).get(0).file();
        for (Grid grid :
                FileFormat.of(file) == FileFormat.WORKBOOK ? Workbook.sheets(file) : DelimitedText.candidates(file)) {
            Optional<Header> header = headerOf(grid, required);
            if (header.isPresent()) {
                return new PublishedTable(file, header.get(), rowsUnder(header.get(), grid, mostRows));
            }
        }
        throw file.unreadable(": no row near its top has the headings " + String.join(", ", required)
                + ". Give the file as published, in CSV or .xlsx.");
    }

    public String cell(GridRow row, String heading) {
        int index = header.indexOf(Cells.headingKey(heading));
        return index < 0 ? "" : Cells.clean(row.cell(index));
    }

    private static Optional<Header> headerOf(Grid grid, List<String> required) {
        try (Stream<GridRow> rows = grid.rows()) {
            return rows.limit(MOST_TITLE_LINES)
                    .map(Header::new)
                    .filter(header -> required.stream().map(Cells::headingKey).allMatch(header::has))
                    .findFirst();
        }
    }

    private static List<GridRow> rowsUnder(Header header, Grid grid, int most) {
        try (Stream<GridRow> all = grid.rows()) {
            List<GridRow> rows = all.filter(
                            row -> row.line() > header.line() && !row.isBlank() && !header.isRepeatedBy(row))
                    .limit(most + 1L)
                    .toList();
            if (rows.size() > most) {
                throw grid.file()
                        .unreadable(": it has more than " + most
                                + " rows, which this table never has. Check that it is the right file.");
            }
            return rows;
        }
    }
}
