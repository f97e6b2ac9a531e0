package xix.reports.forecast;

import java.time.YearMonth;
import java.util.Map;
import java.util.stream.Collectors;
import xix.model.ShippedData;
import xix.model.member.Funding;
import xix.model.period.Quarter;
import xix.model.table.Shape;
import xix.reports.catalogue.Request;

/** Member months by funding and quarter, up to the period's end. */
record Enrollment(Map<Funding, Map<Quarter, Long>> byFunding) {
    record Enrolled(YearMonth month, Funding funding, long memberMonths) {}

    static Enrollment read(Request request) {
        return new Enrollment(
                request.run(ShippedData.text(Enrollment.class, "enrollment.sql")).as(Shape.of(Enrolled.class)).stream()
                        .collect(Collectors.groupingBy(
                                Enrolled::funding,
                                Collectors.groupingBy(
                                        row -> Quarter.of(row.month().atDay(1)),
                                        Collectors.summingLong(Enrolled::memberMonths)))));
    }

    long of(Funding funding, Quarter quarter) {
        return byFunding.getOrDefault(funding, Map.of()).getOrDefault(quarter, 0L);
    }

    /** The members whose services the CMS-64 claims. */
    long ofMedicaid(Quarter quarter) {
        return of(Funding.MEDICAID, quarter)
                + of(Funding.EXPANSION_ADULT, quarter)
                + of(Funding.CANCER_TREATMENT, quarter);
    }
}
