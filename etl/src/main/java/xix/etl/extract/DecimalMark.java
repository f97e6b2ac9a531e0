package xix.etl.extract;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.etl.grid.DelimitedText;
import xix.etl.grid.Grid;
import xix.etl.grid.GridRow;
import xix.etl.grid.Header;
import xix.etl.mapping.RecordLayout;
import xix.etl.value.BadValue;

/** 1,234 and 1.234 each mean two things. They are read the American way, unless the file gives cause for doubt. */
final class DecimalMark {
    private static final Pattern EITHER = Pattern.compile("[^\\d.,]*[1-9]\\d{0,2}([.,])\\d{3}[^\\d.,]*");
    private static final Pattern LAST_MARK =
            Pattern.compile(".*\\d([.,])(\\d{1,2}|\\d{4,})[^\\d.,]*|\\D*0([.,])\\d{3}");
    private static final char UNSEEN = '?';

    private final Grid grid;
    private final Header header;
    private final int[] numberIndexes;
    private @Nullable Character mark;

    DecimalMark(Grid grid, Header header, RecordLayout layout) {
        this.grid = grid;
        this.header = header;
        this.numberIndexes = layout.numberCells()
                .mapToInt(cell -> header.indexOf(cell.key()))
                .filter(index -> index >= 0)
                .distinct()
                .toArray();
    }

    /** Why a number of the row cannot be read for certain, or null. */
    @Nullable
    String fault(GridRow row) {
        if (!(grid instanceof DelimitedText text)) {
            return null;
        }
        boolean isSemicolonFile = text.delimiter() == ';';
        for (int index : numberIndexes) {
            String cell = row.cell(index);
            if (cell.length() < 5 || (mark != null && mark == '.')) {
                continue;
            }
            Matcher either = EITHER.matcher(cell);
            if (either.matches()
                    && (mark() == ','
                            || (mark() == UNSEEN
                                    && isSemicolonFile
                                    && either.group(1).equals(",")))) {
                return header.headings().get(index) + ": " + BadValue.quoted(cell)
                        + " is ambiguous, because this file may use a decimal comma. Write numbers like 1234.50.";
            }
        }
        return null;
    }

    /** The mark of the first number that leaves no doubt. */
    private char mark() {
        if (mark == null) {
            try (Stream<GridRow> rows = grid.rows()) {
                mark = rows.filter(row -> row.line() > header.line())
                        .flatMap(row -> IntStream.of(numberIndexes).mapToObj(row::cell))
                        .filter(cell -> cell.length() < 40)
                        .map(LAST_MARK::matcher)
                        .filter(Matcher::matches)
                        .map(match ->
                                match.group(match.group(1) == null ? 3 : 1).charAt(0))
                        .findFirst()
                        .orElse(UNSEEN);
            }
        }
        return mark;
    }
}
