package xix.reports.federal.forms;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import xix.model.federal.SummaryLines;
import xix.model.ledger.Destination;
import xix.model.ledger.RateKind;
import xix.reports.federal.forms.FormColumn.Role;

/** The columns of each grid. Their letters are not verified against the printed forms. */
final class Columns {
    private static final FormColumn TOTAL_COMPUTABLE = FormColumn.computable("A", "Total computable", slice -> true);

    private Columns() {}

    static List<FormColumn> of(Grid grid, List<Part> parts) {
        return switch (grid) {
            case SUMMARY -> summary();
            case MEDICAL_ASSISTANCE ->
                byRate(
                        FormColumn.share("B", "Federal share at FMAP", at(RateKind.FMAP)),
                        FormColumn.share("C", "IHS or tribal facility, 100%", at(RateKind.TRIBAL)),
                        FormColumn.share("D", "Family planning, 90%", at(RateKind.FAMILY_PLANNING)),
                        FormColumn.share("E", "Breast or cervical cancer", at(RateKind.ENHANCED)));
            case ADMINISTRATION ->
                byRate(
                        FormColumn.share("B", "Federal share at 90%", at(90)),
                        FormColumn.share("C", "Federal share at 75%", at(75)),
                        FormColumn.share("D", "Federal share at 50%", at(50)));
            case CHIP, CHIP_SUMMARY, THIRD_PARTY ->
                List.of(TOTAL_COMPUTABLE, FormColumn.share("B", "Federal share", slice -> true));
            case OVERPAYMENTS -> byFiscalYear(parts);
        };
    }

    private static List<FormColumn> summary() {
        return List.of(
                FormColumn.computable("A", "Medical assistance: total computable", to(Destination.CMS_64)),
                FormColumn.share("B", "Medical assistance: federal share", to(Destination.CMS_64)),
                FormColumn.computable("C", "CHIP-funded Medicaid: total computable", to(Destination.CMS_64_21)),
                FormColumn.share("D", "CHIP-funded Medicaid: federal share", to(Destination.CMS_64_21)),
                FormColumn.computable("E", "Administration: total computable", to(Destination.CMS_64_10)),
                FormColumn.share("F", "Administration: federal share", to(Destination.CMS_64_10)));
    }

    /** Whatever fits no named rate goes in the column after them, so that the shares always sum to the last. */
    private static List<FormColumn> byRate(FormColumn... named) {
        List<FormColumn> columns = new ArrayList<>(List.of(TOTAL_COMPUTABLE));
        columns.addAll(List.of(named));
        columns.add(new FormColumn(
                Character.toString('A' + columns.size()),
                "Federal share at other rate",
                Role.SHARE_AT_STATED_RATE,
                slice -> Stream.of(named).noneMatch(column -> column.holds().test(slice))));
        columns.add(FormColumn.totalShare(Character.toString('A' + columns.size())));
        return columns;
    }

    private static List<FormColumn> byFiscalYear(List<Part> parts) {
        List<FormColumn> columns = new ArrayList<>(List.of(TOTAL_COMPUTABLE));
        parts.stream()
                .map(part -> part.slice().fiscalYear())
                .distinct()
                .sorted()
                .forEach(year -> columns.add(FormColumn.share(
                        year,
                        "Federal share, " + year,
                        slice -> slice.fiscalYear().equals(year))));
        columns.add(FormColumn.totalShare("B"));
        return columns;
    }

    private static Predicate<Slice> to(Destination destination) {
        return slice -> slice.destination() == destination;
    }

    /** A rebate on an earlier quarter's units takes that quarter's FMAP, which must be keyed with its rate stated. */
    private static Predicate<Slice> at(RateKind kind) {
        boolean canChange = kind == RateKind.FMAP || kind == RateKind.ENHANCED;
        return slice -> slice.rateKind() == kind
                && !(canChange
                        && slice.priorQuarter() != null
                        && SummaryLines.THIS_QUARTER.equals(slice.summaryLine()));
    }

    private static Predicate<Slice> at(int percent) {
        return slice -> slice.matchRate() != null && slice.matchRate().compareTo(BigDecimal.valueOf(percent)) == 0;
    }
}
