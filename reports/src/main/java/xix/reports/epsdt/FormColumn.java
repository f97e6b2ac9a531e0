package xix.reports.epsdt;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The lines of the CMS-416 for one age group and kind of eligibility, or for a total of them. */
final class FormColumn {
    private static final BigDecimal TWELVE = BigDecimal.valueOf(12);
    private static final BigDecimal DAYS_IN_YEAR = BigDecimal.valueOf(365);
    private static final List<String> NOT_SUMMED = List.of("2a", "2b", "2c", "3b", "4", "7", "10");

    private final Map<String, BigDecimal> lines = new HashMap<>();
    private final Method method;

    /**
     * @param countsDays line 3a is days over 365/12, and not months with any day
     * @param roundsEachLine each line is worked out from the printed ones, and not from exact figures
     */
    record Method(boolean countsDays, boolean roundsEachLine) {}

    private FormColumn(Method method) {
        this.method = method;
    }

    /** @param due the screens that the state's schedule gives over the whole age group */
    static FormColumn of(AgeGroup age, int due, List<Child> all, Function<Child, Care> careOf, Method method) {
        FormColumn column = new FormColumn(method);
        List<Child> children = all.stream().filter(Child::isContinuous).toList();
        List<Care> care = children.stream().map(careOf).toList();
        column.put("1a", all.size());
        column.put("1b", children.size());
        column.put("1c", children.stream().filter(Child::isInChipExpansion).count());
        column.put("2a", due);
        column.put("2b", age.years());
        column.lines.put(
                "3a",
                method.countsDays()
                        ? column.step(
                                divided(
                                        BigDecimal.valueOf(children.stream()
                                                        .mapToLong(Child::days)
                                                        .sum())
                                                .multiply(TWELVE),
                                        DAYS_IN_YEAR),
                                0)
                        : BigDecimal.valueOf(
                                children.stream().mapToLong(Child::months).sum()));
        column.put("6", care.stream().mapToLong(Care::screens).sum());
        Map<String, ToLongFunction<Care>> distinct = Map.of(
                "9",
                Care::screens,
                "11",
                Care::referred,
                "12a",
                Care::dental,
                "12b",
                Care::preventive,
                "12c",
                Care::treatment,
                "12e",
                Care::diagnostic,
                "12f",
                Care::nonDentist,
                "12g",
                Care::anyPreventive);
        distinct.forEach((line, count) -> column.put(
                line, care.stream().filter(own -> count.applyAsLong(own) > 0).count()));
        if (age == AgeGroup.AGE_6_9 || age == AgeGroup.AGE_10_14) {
            column.put("12d", care.stream().filter(own -> own.sealant() > 0).count());
        }
        column.put("13", children.stream().filter(Child::isInManagedCare).count());
        if (age.compareTo(AgeGroup.AGE_3_5) <= 0) {
            column.put("14a", care.stream().mapToLong(Care::leadTests).sum());
        }
        column.lines.put("2c", column.step(divided(column.exact("2a"), column.exact("2b")), 2));
        column.averagePeriod();
        column.lines.put("4", column.step(column.exact("2c").multiply(column.exact("3b")), 2));
        column.lines.put("5", column.step(column.exact("4").multiply(column.exact("1b")), 0));
        column.lines.put("8", column.step(column.exact("4").min(BigDecimal.ONE).multiply(column.exact("1b")), 0));
        column.ratios();
        return column;
    }

    /** Counts add up, and so do the whole numbers of lines 5 and 8. The rest is worked out from those sums. */
    static FormColumn total(List<FormColumn> parts, boolean isOfOneAge) {
        FormColumn total = new FormColumn(parts.get(0).method);
        for (FormColumn part : parts) {
            part.lines.keySet().stream()
                    .filter(line -> !NOT_SUMMED.contains(line))
                    .forEach(line -> total.lines.merge(line, requireNonNull(part.printed(line)), BigDecimal::add));
        }
        total.averagePeriod();
        if (isOfOneAge) {
            List.of("2a", "2b", "2c")
                    .forEach(line -> total.lines.put(line, parts.get(0).exact(line)));
            total.lines.put("4", total.step(total.exact("2c").multiply(total.exact("3b")), 2));
        }
        total.ratios();
        return total;
    }

    /** Null where the form has no such cell. */
    @Nullable
    BigDecimal printed(String line) {
        BigDecimal value = lines.get(line);
        return value == null
                ? null
                : value.setScale(List.of("2c", "3b", "4", "7", "10").contains(line) ? 2 : 0, RoundingMode.HALF_UP);
    }

    private void averagePeriod() {
        lines.put("3b", step(divided(exact("3a"), exact("1b").multiply(TWELVE)), 2));
    }

    private void ratios() {
        lines.put("7", divided(exact("6"), exact("5")).min(BigDecimal.ONE));
        lines.put("10", divided(exact("9"), exact("8")).min(BigDecimal.ONE));
    }

    private BigDecimal step(BigDecimal value, int places) {
        return method.roundsEachLine()
                ? value.setScale(places, RoundingMode.HALF_UP)
                : value.round(MathContext.DECIMAL64);
    }

    private BigDecimal exact(String line) {
        return requireNonNull(lines.get(line));
    }

    private void put(String line, long count) {
        lines.put(line, BigDecimal.valueOf(count));
    }

    private static BigDecimal divided(BigDecimal part, BigDecimal whole) {
        return whole.signum() == 0 ? BigDecimal.ZERO : part.divide(whole, MathContext.DECIMAL128);
    }
}
