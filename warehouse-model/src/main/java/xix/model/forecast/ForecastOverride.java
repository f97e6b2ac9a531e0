package xix.model.forecast;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.period.Quarter;
import xix.model.table.Choices;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;

/** Finance's own figure for a line and quarter of the CMS-37 or CMS-21B. */
public record ForecastOverride(
        @Means("The part of the budget forms") ForecastSection forecastSection,

        @Means("The line of that part's expenditure form, or collections")
        String line,

        @Means("The calendar quarter") Quarter quarter,

        @Means("Dollars in place of the projection; blank withdraws an earlier override") @Nullable
        BigDecimal totalComputable,

        @Means("The federal part; blank takes the line's own mix of rates") @Nullable
        BigDecimal federalShare,

        @Means("Why, for the report's reader") @Nullable String reason) {

    public ForecastOverride {
        boolean isCollections = line.equalsIgnoreCase(ForecastSection.COLLECTIONS);
        line = isCollections
                ? ForecastSection.COLLECTIONS
                : forecastSection.form().standard(line);
        if (isCollections
                ? forecastSection.isAdministration()
                : !forecastSection.form().has(line)) {
            throw new InvalidRecord(
                    "line", line + " is not a line of " + Choices.text(forecastSection) + ". Use a line of its form.");
        }
        ForecastSection owner = ForecastSection.of(forecastSection.destination(), line);
        if (owner != forecastSection) {
            throw new InvalidRecord(
                    "forecast_section", "line " + line + " is in another section. Use " + Choices.text(owner) + ".");
        }
        if (federalShare != null && !isPart(federalShare, totalComputable)) {
            throw new InvalidRecord(
                    "federal_share", "it is not between zero and total_computable. Correct it, or leave it blank.");
        }
    }

    private static boolean isPart(BigDecimal part, @Nullable BigDecimal whole) {
        return whole != null
                && part.compareTo(whole.min(BigDecimal.ZERO)) >= 0
                && part.compareTo(whole.max(BigDecimal.ZERO)) <= 0;
    }
}
