package xix.cli;

import java.io.PrintWriter;
import java.util.List;
import xix.etl.load.LoadResult;
import xix.model.intake.ControlTotals;
import xix.model.intake.LoadFile;
import xix.reports.document.Document;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;

/** A load's result, for the person who ran it. */
record LoadSummary(LoadResult result) {
    private static final int WARNINGS_SHOWN = 20;

    private static final List<Field> FIELDS = List.of(
            Field.text("file"),
            Field.text("kind"),
            Field.count("read"),
            Field.count("loaded"),
            Field.count("skipped"),
            Field.count("rejected"),
            Field.money("dollars_read"),
            Field.money("dollars_loaded"),
            Field.money("dollars_skipped"),
            Field.money("dollars_rejected"));

    void explain(PrintWriter err) {
        result.notes().forEach(note -> Messages.print(err, "Note: " + note));
        result.warnings().stream()
                .limit(WARNINGS_SHOWN)
                .forEach(warning -> Messages.print(err, "Warning: " + warning.message()));
        if (result.warnings().size() > WARNINGS_SHOWN) {
            err.println("The table load_warning has all "
                    + Messages.count(result.warnings().size(), "warning") + ".");
        }
        result.firstRejections().forEach(rejection -> Messages.print(err, "Rejected: " + rejection.message()));
    }

    Document controlTotals() {
        List<Row> rows = result.files().stream().map(this::row).toList();
        return Document.of(
                new Result(FIELDS, rows),
                FIELDS.stream().skip(2).map(Field::name).toArray(String[]::new));
    }

    String conclusion() {
        if (!result.isNew()) {
            return "Nothing changed: every file that can be read was loaded before. Publication " + result.publication()
                    + " stands. To read them again, add --again.";
        }
        String published = "Publication " + result.publication() + " is ready.";
        return result.rejections() == 0
                ? published
                : published + " It rejected " + Messages.count(result.rejections(), "record")
                        + ". To see all: xix query \"select file, line, reason from rejected_record\"";
    }

    /** Files of one name are told apart by their paths. */
    private Row row(LoadFile file) {
        boolean isAmbiguous = result.files().stream()
                .anyMatch(other ->
                        other.file().equals(file.file()) && !other.path().equals(file.path()));
        ControlTotals totals = file.totals();
        return Row.of(
                isAmbiguous ? file.path() : file.file(),
                file.kind(),
                totals.recordsRead(),
                totals.recordsLoaded(),
                totals.recordsSkipped(),
                totals.recordsRejected(),
                totals.amountRead(),
                totals.amountLoaded(),
                totals.amountSkipped(),
                totals.amountRejected());
    }
}
