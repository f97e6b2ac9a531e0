package xix.reports.jasper;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import xix.reports.document.Document;
import xix.reports.document.Heading;
import xix.reports.document.Printout;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;

final class Samples {
    static final Heading HEADING = new Heading("Payments", "State of Test", List.of("Period: 2025Q1", "Publication 7"));

    private Samples() {}

    /** Rows of labeler, text and amount, grouped by labeler. */
    static Document grouped(List<Row> rows) {
        Document flat = Document.of(
                new Result(List.of(Field.text("labeler"), Field.text("product"), Field.money("amount")), rows),
                "amount");
        return new Document(
                HEADING,
                flat.data(),
                new Printout(flat.printout().columns(), rows, List.of(List.of(0))),
                List.of("A closing note."));
    }

    /** Rows 1 to n, each for that many dollars and one cent, a hundred to a labeler. */
    static List<Row> numbered(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> Row.of("0000" + (n - 1) / 100, "item" + n + "x", new BigDecimal(n + ".01")))
                .toList();
    }
}
