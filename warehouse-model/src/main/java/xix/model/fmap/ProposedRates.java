package xix.model.fmap;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import xix.model.ShippedData;
import xix.model.federal.MatchRate;
import xix.model.period.Quarter;

/** A year's match rates from its regular FMAP, with the temporary increases of each quarter. */
public final class ProposedRates {
    /** Earlier years can have increases that are not in the shipped file. */
    public static final int FIRST_COMPLETE_YEAR = 2012;

    private record Increase(LocalDate start, LocalDate end, BigDecimal fmapPoints, BigDecimal chipPoints) {}

    private static final List<Increase> INCREASES = ShippedData.rows(ProposedRates.class, "increases.csv").stream()
            .map(row -> new Increase(
                    LocalDate.parse(row.getField("start_date")),
                    LocalDate.parse(row.getField("end_date")),
                    new BigDecimal(row.getField("fmap_points")),
                    new BigDecimal(row.getField("chip_points"))))
            .toList();

    private ProposedRates() {}

    public static MatchRate ofQuarter(Quarter quarter, BigDecimal regularFmap) {
        LocalDate day = quarter.firstDay();
        List<Increase> inForce = INCREASES.stream()
                .filter(increase -> !day.isBefore(increase.start()) && !day.isAfter(increase.end()))
                .toList();
        BigDecimal fmap = inForce.stream().map(Increase::fmapPoints).reduce(regularFmap, BigDecimal::add);
        BigDecimal enhanced =
                inForce.stream().map(Increase::chipPoints).reduce(FmapFormula.enhanced(fmap), BigDecimal::add);
        return new MatchRate(day, quarter.lastDay(), fmap, enhanced.min(FmapFormula.WHOLE), null);
    }

    /** One row for each run of quarters with the same rates. */
    public static List<MatchRate> ofYear(int federalFiscalYear, BigDecimal regularFmap) {
        List<MatchRate> runs = new ArrayList<>();
        for (Quarter quarter :
                Quarter.range(new Quarter(federalFiscalYear - 1, 4), new Quarter(federalFiscalYear, 3))) {
            MatchRate rate = ofQuarter(quarter, regularFmap);
            if (!runs.isEmpty() && isSameRates(runs.get(runs.size() - 1), rate)) {
                rate = rate.between(runs.remove(runs.size() - 1).startDate(), rate.endDate());
            }
            runs.add(rate);
        }
        return runs;
    }

    private static boolean isSameRates(MatchRate one, MatchRate other) {
        return one.fmap().compareTo(other.fmap()) == 0 && one.enhancedFmap().compareTo(other.enhancedFmap()) == 0;
    }
}
