package xix.reports.federal.forms;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import xix.model.period.Quarter;

/**
 * One cell of the package, as a row of data.
 *
 * @param isTotal whether it sums other cells of its sheet
 * @param figure the dollars printed in it, which on lines 9 and 10 are positive
 * @param totalComputable the signed sum of the entries behind it; blank if it does not come from entries
 * @param members the count printed in it, on the enrollment sheet
 */
public record FormCell(
        Quarter quarter,
        String form,
        String sheet,
        @Nullable String waiver,
        @Nullable String fiscalYear,
        @Nullable String summaryLine,
        @Nullable String serviceLine,
        String lineName,
        String column,
        boolean isTotal,
        @Nullable BigDecimal figure,
        @Nullable BigDecimal totalComputable,
        @Nullable BigDecimal federalShare,
        @Nullable Integer members) {}
