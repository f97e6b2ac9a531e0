package xix.etl.extract;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.etl.grid.Cells;
import xix.etl.grid.GridRow;
import xix.etl.grid.Header;
import xix.etl.mapping.Expression;
import xix.etl.mapping.RecordLayout;
import xix.etl.value.BadValue;
import xix.etl.value.Numbers;
import xix.model.Money;

/** Adds up an extract's dollars as its rows pass, so that a total row can be known and checked. */
final class Totals {
    private static final Pattern ROW_COUNT = Pattern.compile("(?i)\\(?(\\d{1,15}) (rows?|records?)\\b.*");

    private final Header header;
    private final int[] amountIndexes;
    private final int[] keyIndexes;
    private final BigDecimal[] sums;
    private final BigDecimal[] sumsAtLastTotal;
    private long rows;
    private long rowsAtLastTotal;

    Totals(Header header, RecordLayout layout) {
        this.header = header;
        this.amountIndexes = indexes(layout.amountCells(), header);
        this.keyIndexes = indexes(layout.keyCells(), header);
        this.sums = new BigDecimal[amountIndexes.length];
        Arrays.fill(sums, BigDecimal.ZERO);
        this.sumsAtLastTotal = sums.clone();
    }

    void add(GridRow row) {
        rows++;
        for (int i = 0; i < sums.length; i++) {
            BigDecimal amount = number(row.cell(amountIndexes[i]));
            sums[i] = amount == null ? sums[i] : sums[i].add(amount);
        }
    }

    /** With no label, only a row of figures without a key, whose dollars are the sum of those above, is a total. */
    boolean isUnlabelledTotal(GridRow row) {
        return rows > 0
                && IntStream.of(keyIndexes)
                        .allMatch(index -> Cells.clean(row.cell(index)).isEmpty())
                && row.cells().stream().allMatch(cell -> Cells.clean(cell).isEmpty() || number(cell) != null)
                && IntStream.of(amountIndexes).anyMatch(index -> number(row.cell(index)) != null)
                && disagreement(row) == null;
    }

    /** Ends a run of rows at its total, and says how the two differ, if they do. */
    @Nullable
    String close(GridRow total) {
        String disagreement = disagreement(total);
        if (total.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))) {
            System.arraycopy(sums, 0, sumsAtLastTotal, 0, sums.length);
            rowsAtLastTotal = rows;
        }
        return disagreement;
    }

    private @Nullable String disagreement(GridRow total) {
        for (int i = 0; i < sums.length; i++) {
            BigDecimal stated = number(total.cell(amountIndexes[i]));
            if (stated != null && !isSame(stated, sums[i]) && !isSame(stated, sums[i].subtract(sumsAtLastTotal[i]))) {
                return header.headings().get(amountIndexes[i]) + ": the total row says " + Money.toCents(stated)
                        + ", but the rows above add up to " + Money.toCents(sums[i]) + ". Check that none is missing";
            }
        }
        Matcher count = ROW_COUNT.matcher(Cells.clean(total.cell(0)));
        if (count.matches()
                && Long.parseLong(count.group(1)) != rows
                && Long.parseLong(count.group(1)) != rows - rowsAtLastTotal) {
            return "row: it counts " + count.group(1) + " rows, but there are " + rows
                    + " above it. Check that none is missing";
        }
        return null;
    }

    private static boolean isSame(BigDecimal one, BigDecimal other) {
        return Money.toCents(one).compareTo(Money.toCents(other)) == 0;
    }

    private static @Nullable BigDecimal number(String cell) {
        String text = Cells.clean(cell);
        try {
            return text.isEmpty() ? null : Numbers.parse(text);
        } catch (BadValue notANumber) {
            return null;
        }
    }

    private static int[] indexes(Stream<Expression.Cell> cells, Header header) {
        return cells.mapToInt(cell -> header.indexOf(cell.key()))
                .filter(index -> index >= 0)
                .distinct()
                .toArray();
    }
}
