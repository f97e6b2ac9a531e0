package xix.sample.care;

import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.sample.chance.Dice;
import xix.sample.parameter.Parameters;
import xix.sample.provider.Practice;

/** A line that a claim may have: a row of fees.csv, which explains the columns. */
record Fee(
        String benefit,
        boolean isMain,
        double chance,
        @Nullable String procedureCode,
        @Nullable String modifiers,
        @Nullable String revenueCode,
        @Nullable String drg,
        int minUnits,
        int maxUnits,
        double dollars,
        @Nullable String drugClass,
        List<String> diagnoses,
        List<String> teeth) {
    static List<Fee> all() {
        return Parameters.read(
                Fee.class,
                "fees.csv",
                row -> new Fee(
                        row.text("benefit"),
                        row.text("role").equals("main"),
                        row.number("chance"),
                        row.optional("procedure_code"),
                        row.optional("modifiers"),
                        row.optional("revenue_code"),
                        row.optional("drg"),
                        row.integer("min_units"),
                        row.integer("max_units"),
                        row.number("fee"),
                        row.optional("drug_class"),
                        row.list("diagnoses"),
                        row.list("teeth")));
    }

    int units(Practice practice, Dice dice) {
        return minUnits == maxUnits
                ? minUnits
                : (int) Math.max(1, Math.round(dice.between(minUnits, maxUnits) * practice.units()));
    }
}
