package xix.reports.mars;

import java.time.LocalDate;
import java.util.List;
import xix.model.ShippedData;
import xix.model.period.Period;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.codes.CodedSql;

/** Claims-based measures of care, for the twelve months that end with the period. */
public final class QualityMeasures {
    private QualityMeasures() {}

    public static Calculated report(Request request) {
        LocalDate lastDay = request.period().lastDay();
        Period year = Period.of(lastDay.plusDays(1).minusYears(1), lastDay);
        return new Calculated(
                        new CodedSql(request.over(year)).run(ShippedData.text(QualityMeasures.class, "quality.sql")),
                        List.of())
                .withFacts(List.of("Measurement year: " + year.days()));
    }
}
