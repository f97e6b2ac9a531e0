package xix.reports.federal.forms;

import java.math.BigDecimal;
import java.util.List;
import xix.model.table.Shape;
import xix.reports.catalogue.Catalogue;
import xix.reports.catalogue.Request;
import xix.reports.result.Result;

/** The sum of a slice's entries. */
public record SliceTotal(Slice slice, BigDecimal totalComputable) {
    /** Every slice of the request's period, on a federal form or not. */
    public static List<SliceTotal> read(Request request) {
        return in(request.run(Catalogue.shipped().report(FormPackage.ID).sql()));
    }

    static List<SliceTotal> in(Result rows) {
        return rows.as(Shape.of(SliceTotal.class));
    }
}
