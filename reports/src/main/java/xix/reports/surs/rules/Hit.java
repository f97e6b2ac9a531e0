package xix.reports.surs.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.table.Shape;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;

/** A line or payment that a rule finds, and the part of its dollars that is in question. */
record Hit(
        String recordId,
        int lineNumber,
        String memberId,
        @Nullable String providerId,
        LocalDate serviceDate,
        @Nullable String planId,
        BigDecimal paidAmount,
        @Nullable String detail,
        BigDecimal part,
        BigDecimal whole) {
    /** A rule that gives no part and whole finds all of a line. */
    static List<Hit> of(Result found) {
        if (found.names().contains("part")) {
            return found.as(Shape.of(Hit.class));
        }
        List<Field> fields = Stream.concat(
                        found.fields().stream(), Stream.of(Field.count("part"), Field.count("whole")))
                .toList();
        List<Row> rows = found.rows().stream()
                .map(row -> Row.of(
                        Stream.concat(row.values().stream(), Stream.of(1, 1)).toArray()))
                .toList();
        return new Result(fields, rows).as(Shape.of(Hit.class));
    }

    BigDecimal amount() {
        return whole.signum() <= 0
                ? Money.ZERO
                : paidAmount.multiply(part.min(whole).max(BigDecimal.ZERO)).divide(whole, 2, RoundingMode.HALF_UP);
    }
}
