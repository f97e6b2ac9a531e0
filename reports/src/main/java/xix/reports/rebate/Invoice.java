package xix.reports.rebate;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.period.Quarter;
import xix.model.rebate.Labeler;
import xix.model.rebate.Program;
import xix.model.rebate.RebateInterest;
import xix.model.warehouse.Publication;
import xix.model.warehouse.Setting;
import xix.model.warehouse.Settings;
import xix.reports.document.Document;
import xix.reports.document.FormSheet;
import xix.reports.document.Heading;
import xix.reports.document.PrintedColumn;
import xix.reports.document.Printout;
import xix.reports.document.Words;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;
import xix.reports.result.ValueFormat;

/**
 * One labeler's invoice for a quarter under one agreement, in the manner of form CMS-R-144.
 *
 * @param date null until the quarter is issued
 */
record Invoice(
        Quarter quarter,
        Program program,
        List<InvoiceRow> rows,
        @Nullable Labeler labeler,
        @Nullable LocalDate date) {
    private static final Map<String, String> USES =
            Map.of("FFSU", "FFSU: fee-for-service", "MCOU", "MCOU: managed care");

    String labelerCode() {
        return rows.get(0).item().labelerCode();
    }

    String labelerName() {
        return requireNonNullElse(rows.get(0).labelerName(), "");
    }

    String number(String stateCode) {
        return stateCode + "-" + quarter + "-" + labelerCode() + (program == Program.SUPPLEMENTAL ? "-S" : "");
    }

    BigDecimal sum(boolean ofAdjustments) {
        return Money.sum(rows, row -> row.isAdjustment() == ofAdjustments ? row.rebateChange() : null);
    }

    Document document(Settings settings, Publication publication) {
        String title = (date == null ? "DRAFT, not issued: " : "")
                + (program == Program.NATIONAL
                        ? "Medicaid drug rebate invoice (CMS-R-144)"
                        : "Supplemental drug rebate invoice");
        List<String> facts = facts(settings, publication);
        List<InvoiceRow> own = rows.stream().filter(row -> !row.isAdjustment()).toList();
        List<InvoiceRow> adjustments =
                rows.stream().filter(InvoiceRow::isAdjustment).toList();
        List<FormSheet> sheets = new ArrayList<>();
        if (!own.isEmpty()) {
            sheets.add(new FormSheet("Invoice", title, facts, utilization(own), notes(settings, own)));
        }
        if (!adjustments.isEmpty()) {
            sheets.add(new FormSheet(
                    "Earlier quarters",
                    title + ": earlier quarters",
                    facts,
                    changes(adjustments),
                    notes(settings, List.of())));
        }
        return new Document(
                new Heading(title, settings.get(Setting.STATE_NAME), facts),
                new Result(List.of(), List.of()),
                sheets.get(0).printout(),
                List.of(),
                sheets);
    }

    private List<String> facts(Settings settings, Publication publication) {
        String state = settings.get(Setting.STATE_CODE);
        String to = Stream.of(
                        labelerName(),
                        labeler == null ? null : labeler.invoiceContact(),
                        labeler == null ? null : labeler.invoiceAddress())
                .filter(part -> part != null && !part.isEmpty())
                .collect(joining(", "));
        return List.of(
                "Labeler " + labelerCode() + (to.isEmpty() ? "" : ": " + to),
                "Invoice " + number(state) + (date == null ? "" : ", dated " + date) + ". State code " + state
                        + ". Period covered " + quarter.number() + quarter.year() + " (" + quarter.firstDay() + " to "
                        + quarter.lastDay() + ").",
                "This quarter " + Words.dollars(sum(false)) + ". Earlier quarters " + Words.dollars(sum(true))
                        + ". TOTAL " + Words.dollars(sum(false).add(sum(true))) + ".",
                publication
                        .invoicingOf(quarter)
                        .map(closing -> "Issued by publication " + closing.publication())
                        .orElse(Heading.fact(publication)));
    }

    private List<String> notes(Settings settings, List<InvoiceRow> own) {
        List<String> notes = new ArrayList<>();
        if (!settings.get(Setting.REBATE_REMIT_TO).isEmpty()) {
            notes.add("Remit to: " + settings.get(Setting.REBATE_REMIT_TO));
        }
        notes.add("Interest starts on day " + (RebateInterest.DAYS_TO_PAY + 1)
                + " after the postmark. Explain any difference on a " + (own.isEmpty() ? "CMS-304a." : "CMS-304.")
                + " Unit rebate amounts are confidential.");
        if (own.stream().anyMatch(row -> row.unitRebateAmount().signum() == 0)) {
            notes.add("Where the unit rebate amount is zero, work it out and pay on the units shown.");
        }
        return notes;
    }

    private static Printout utilization(List<InvoiceRow> rows) {
        return printout(
                List.of(
                        column("Unit rebate amount", ValueFormat.NUMBER, 6),
                        column("Units reimbursed", ValueFormat.NUMBER, 3),
                        total("Rebate amount claimed", ValueFormat.MONEY),
                        total("Prescriptions", ValueFormat.COUNT),
                        total("Medicaid amount reimbursed", ValueFormat.MONEY),
                        total("Non-Medicaid amount reimbursed", ValueFormat.MONEY),
                        total("Total amount reimbursed", ValueFormat.MONEY)),
                rows,
                row -> List.of(
                        row.unitRebateAmount(),
                        row.total().units(),
                        row.total().rebateAmount(),
                        row.total().prescriptions(),
                        row.total().medicaidPaid(),
                        row.total().nonMedicaidPaid(),
                        row.totalPaid()));
    }

    private static Printout changes(List<InvoiceRow> rows) {
        return printout(
                List.of(
                        column("Quarter", ValueFormat.TEXT, 0),
                        column("Unit rebate amount now", ValueFormat.NUMBER, 6),
                        column("Units now", ValueFormat.NUMBER, 3),
                        column("Change in units", ValueFormat.NUMBER, 3),
                        total("Rebate now", ValueFormat.MONEY),
                        total("Invoiced before", ValueFormat.MONEY),
                        total("Change in rebate", ValueFormat.MONEY)),
                rows,
                row -> List.of(
                        row.item().period(),
                        row.unitRebateAmount(),
                        row.total().units(),
                        row.unitsChange(),
                        row.total().rebateAmount(),
                        row.total().rebateAmount().subtract(row.rebateChange()),
                        row.rebateChange()));
    }

    private static Printout printout(
            List<PrintedColumn> figures, List<InvoiceRow> rows, Function<InvoiceRow, List<Object>> values) {
        List<PrintedColumn> columns = new ArrayList<>(List.of(
                column("Record ID", ValueFormat.TEXT, 0),
                column("NDC", ValueFormat.TEXT, 0),
                column("Product name", ValueFormat.TEXT, 0)));
        columns.addAll(figures);
        return new Printout(
                columns,
                rows.stream()
                        .map(row -> Row.of(Stream.concat(
                                        Stream.of(
                                                USES.get(row.item().recordType()),
                                                row.item().ndc().replaceFirst("(.{5})(.{4})", "$1-$2-"),
                                                row.productName()),
                                        values.apply(row).stream())
                                .toArray()))
                        .toList(),
                List.of(List.of(0)));
    }

    private static PrintedColumn column(String heading, ValueFormat format, int places) {
        return new PrintedColumn(new Field(heading, format), heading, "", Map.of(), false, places);
    }

    private static PrintedColumn total(String heading, ValueFormat format) {
        return new PrintedColumn(new Field(heading, format), heading, "", Map.of(), true, 0);
    }
}
