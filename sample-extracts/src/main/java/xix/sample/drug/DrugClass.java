package xix.sample.drug;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.sample.parameter.Parameters;

/** A row of drug-classes.csv, which explains the columns. */
public record DrugClass(
        String key,
        String name,
        double products,
        double unitPrice,
        double rebate,
        @Nullable Integer daysSupply,
        @Nullable String procedureCode,
        BigDecimal factor) {
    static List<DrugClass> all() {
        return Parameters.read(
                DrugClass.class,
                "drug-classes.csv",
                row -> new DrugClass(
                        row.text("drug_class"),
                        row.text("name"),
                        row.number("products"),
                        row.number("unit_price"),
                        row.number("rebate"),
                        row.optional("days_supply") == null ? null : Integer.valueOf(row.integer("days_supply")),
                        row.optional("procedure_code"),
                        row.decimal("factor")));
    }
}
