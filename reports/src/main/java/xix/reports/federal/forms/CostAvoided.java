package xix.reports.federal.forms;

import java.math.BigDecimal;
import java.util.List;
import xix.model.Money;
import xix.model.ShippedData;
import xix.model.period.Quarter;
import xix.model.table.Shape;
import xix.reports.catalogue.Request;
import xix.reports.federal.forms.Statement.Item;

/** What other payers paid on a quarter's claims before Medicaid did: part B of the CMS-64.9A. */
record CostAvoided(BigDecimal medicare, BigDecimal otherInsurance) {
    static final String BASIS = "Cost avoided is for information, and is on no line of the summary. It is what other"
            + " payers paid on the final fee-for-service claims of Medicaid members, in the quarter first paid. On a"
            + " crossover claim it counts as Medicare's, and on any other as health insurance.";

    static CostAvoided read(Request filed) {
        return filed.run(ShippedData.text(CostAvoided.class, "cost-avoided.sql"))
                .as(Shape.of(CostAvoided.class))
                .get(0);
    }

    BigDecimal total() {
        return medicare.add(otherInsurance);
    }

    FilledForm fill(Quarter quarter) {
        List<Item> items = List.of(
                new Item("1", "Medicare", false, medicare),
                new Item("2", "Health insurance", false, otherInsurance),
                new Item("3", "Other cost avoidance", false, Money.ZERO),
                new Item("total", "Total cost avoided", true, total()));
        return new Statement(
                        "64.9a-cost-avoided",
                        "64.9A Cost avoided",
                        "CMS-64.9A, part B: Cost avoidance",
                        items,
                        List.of(BASIS))
                .fill(quarter, List.of());
    }
}
