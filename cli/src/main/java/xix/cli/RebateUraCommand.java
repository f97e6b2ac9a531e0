package xix.cli;

import java.math.BigDecimal;
import java.time.Month;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.period.Period;
import xix.model.period.Quarter;
import xix.model.rebate.UnitRebate;
import xix.reports.document.Document;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;
import xix.reports.result.ValueFormat;

@Command(name = "ura", description = "Work out a unit rebate amount from a drug's prices, to check CMS's figure.")
final class RebateUraCommand implements Runnable {
    @Option(
            names = "--category",
            paramLabel = "CATEGORY",
            required = true,
            description = "brand (S or I), clotting_or_pediatric, or generic (N).")
    private UnitRebate.Category category;

    @Option(names = "--period", paramLabel = "QUARTER", required = true, description = "The quarter, from 2010Q1.")
    private String period;

    @Option(
            names = "--amp",
            paramLabel = "DOLLARS",
            required = true,
            description = "The quarter's average manufacturer price.")
    private BigDecimal amp;

    @Option(names = "--best-price", paramLabel = "DOLLARS", description = "The best price. A generic has none.")
    private @Nullable BigDecimal bestPrice;

    @Option(
            names = "--base-amp",
            paramLabel = "DOLLARS",
            required = true,
            description = "The base quarter's average manufacturer price.")
    private BigDecimal baseAmp;

    @Option(names = "--base-cpi", paramLabel = "INDEX", required = true, description = "The base CPI-U.")
    private BigDecimal baseCpi;

    @Option(
            names = "--cpi",
            paramLabel = "INDEX",
            required = true,
            description = "The CPI-U of the month before the quarter.")
    private BigDecimal cpi;

    @Option(
            names = "--original-ratio",
            paramLabel = "FRACTION",
            description = "For a line extension: the original drug's highest inflation rebate over its price.")
    private @Nullable BigDecimal originalRatio;

    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        Quarter quarter = Quarter.of(Period.parse(period, Month.JULY).lastDay());
        require(
                quarter.compareTo(UnitRebate.FIRST_QUARTER) >= 0,
                "The rules before 2010 are not built in. Give a --period from " + UnitRebate.FIRST_QUARTER + ".");
        require(
                originalRatio == null
                        || (category != UnitRebate.Category.GENERIC
                                && quarter.compareTo(UnitRebate.LINE_EXTENSIONS_FROM) >= 0),
                "--original-ratio applies to a brand's line extension from " + UnitRebate.LINE_EXTENSIONS_FROM
                        + ". Leave it out.");
        require(
                bestPrice != null || category == UnitRebate.Category.GENERIC,
                "A brand's rebate depends on its best price. Add --best-price.");
        require(
                Stream.of(amp, baseAmp, baseCpi, cpi).allMatch(figure -> figure.signum() > 0),
                "--amp, --base-amp, --base-cpi and --cpi must each be above zero.");
        require(
                Stream.of(amp, bestPrice, baseAmp, baseCpi, cpi, originalRatio)
                        .filter(Objects::nonNull)
                        .allMatch(figure -> figure.signum() >= 0 && Math.abs((long) figure.scale()) <= 20),
                "Give each figure as a plain decimal of zero or more, such as 0.311824.");
        UnitRebate rebate = UnitRebate.of(
                category, new UnitRebate.Prices(amp, bestPrice, baseAmp, baseCpi, cpi, originalRatio), quarter);
        List<Field> fields = Stream.of(
                        "basic", "inflation", "line_extension", "is_capped", "unit_rebate_amount", "unit_offset_amount")
                .map(name -> new Field(name, name.equals("is_capped") ? ValueFormat.FLAG : ValueFormat.NUMBER))
                .toList();
        output.write(
                Document.of(new Result(
                        fields,
                        List.of(Row.of(
                                rebate.basic(),
                                rebate.inflation(),
                                rebate.lineExtension(),
                                rebate.isCapped(),
                                rebate.amount(),
                                rebate.offset())))),
                "ura");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new XixException(ErrorCode.WRONG_USAGE, message);
        }
    }
}
