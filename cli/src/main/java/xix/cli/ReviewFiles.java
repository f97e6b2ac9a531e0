package xix.cli;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import xix.etl.grid.GridRow;
import xix.etl.grid.PublishedTable;
import xix.etl.value.BadValue;
import xix.etl.value.Numbers;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.surs.sampling.Appraisal;
import xix.reports.surs.sampling.Extrapolation;
import xix.reports.surs.sampling.RandomNumbers;
import xix.reports.surs.sampling.Sample;

/** Reads what reviewers have found, as they save it. Any doubt about a row stops the whole appraisal. */
final class ReviewFiles {
    private ReviewFiles() {}

    /** Rows are known by stratum and frame number, since a spreadsheet may round a long claim identifier. */
    static List<Extrapolation.Reviewed> worksheet(Path file, Sample sample) {
        PublishedTable table = PublishedTable.read(
                file,
                List.of("stratum", "frame_number", "paid_amount", "audited_amount"),
                sample.frame().size() + RandomNumbers.MOST_DRAWN);
        Map<List<Integer>, Sample.Unit> drawn = sample.drawn().stream()
                .collect(Collectors.toMap(unit -> List.of(unit.stratum(), unit.frameNumber()), unit -> unit));
        Map<Sample.Unit, Extrapolation.Reviewed> reviewed = new HashMap<>();
        for (GridRow row : table.rows()) {
            if (isTotal(table, row)) {
                continue;
            }
            Sample.Unit unit = drawn.get(List.of(
                    number(table, row, "stratum", 0).intValue(),
                    number(table, row, "frame_number", 0).intValue()));
            if (unit == null || reviewed.containsKey(unit)) {
                throw wrong(
                        table,
                        row,
                        "frame_number: this claim was not drawn, or is listed twice. Keep one row for each claim of the sample.");
            }
            if (number(table, row, "paid_amount", 2).compareTo(unit.paidAmount()) != 0) {
                throw wrong(
                        table,
                        row,
                        "paid_amount: the frame has " + unit.paidAmount()
                                + ". Restore it, and put what should have been paid in audited_amount.");
            }
            BigDecimal audited = number(table, row, "audited_amount", 2);
            if (audited.signum() < 0) {
                throw wrong(table, row, "audited_amount: it is negative. Give what should have been paid, or 0.");
            }
            reviewed.put(unit, new Extrapolation.Reviewed(unit, audited, table.cell(row, "finding")));
        }
        return sample.drawn().stream()
                .map(unit -> Optional.ofNullable(reviewed.get(unit))
                        .orElseThrow(() -> new XixException(
                                ErrorCode.BAD_SAMPLE,
                                file + " has no row for stratum " + unit.stratum() + ", frame number "
                                        + unit.frameNumber()
                                        + ". Restore it: leaving a claim out would bias the result.")))
                .toList();
    }

    /** A file with a column difference, or examined and audited; if stratified, also stratum and stratum_universe. */
    static Appraisal values(Path file, @Nullable Long universe) {
        PublishedTable table;
        try {
            table = PublishedTable.read(file, List.of("difference"), RandomNumbers.MOST_DRAWN);
        } catch (XixException lacksDifference) {
            table = PublishedTable.read(file, List.of("examined", "audited"), RandomNumbers.MOST_DRAWN);
        }
        Map<String, List<BigDecimal>> values = new LinkedHashMap<>();
        Map<String, Long> universes = new HashMap<>();
        for (GridRow row : table.rows()) {
            if (isTotal(table, row)) {
                continue;
            }
            String stratum = table.cell(row, "stratum").isEmpty() ? "1" : table.cell(row, "stratum");
            if (universe == null && table.cell(row, "stratum_universe").isEmpty()) {
                throw wrong(
                        table, row, "stratum_universe: the frame's size is not given. Add that column, or --universe.");
            }
            long size = universe != null
                    ? universe
                    : number(table, row, "stratum_universe", 0).longValue();
            if (universes.computeIfAbsent(stratum, unused -> size) != size
                    || (universe != null && universes.size() > 1)) {
                throw wrong(
                        table,
                        row,
                        "stratum_universe: each stratum needs one size of its own. Give it on every row, and leave out --universe.");
            }
            values.computeIfAbsent(stratum, unused -> new ArrayList<>())
                    .add(
                            table.header().has("difference")
                                    ? number(table, row, "difference", 2)
                                    : number(table, row, "examined", 2).subtract(number(table, row, "audited", 2)));
        }
        if (values.isEmpty()) {
            throw new XixException(ErrorCode.BAD_SAMPLE, file + " has no rows. Give one for each item of the sample.");
        }
        return new Appraisal(values.entrySet().stream()
                .map(stratum -> new Appraisal.Stratum(
                        stratum.getKey(), requireNonNull(universes.get(stratum.getKey())), stratum.getValue()))
                .toList());
    }

    private static boolean isTotal(PublishedTable table, GridRow row) {
        return table.cell(row, table.header().headings().get(0)).matches("(?i)(grand )?totals?:?");
    }

    private static BigDecimal number(PublishedTable table, GridRow row, String heading, int places) {
        if (row.fault() != null
                || row.cells().stream().skip(table.header().headings().size()).anyMatch(cell -> !cell.isBlank())) {
            throw wrong(
                    table, row, "its cells do not fit the headings. Put quotes around any cell that holds a comma.");
        }
        if (table.cell(row, heading).isEmpty()) {
            throw wrong(table, row, heading + ": it is blank. Fill it in; a claim with no records is audited at 0.");
        }
        try {
            return Numbers.parse(table.cell(row, heading), places == 0 ? 9 : 12, places);
        } catch (BadValue bad) {
            throw wrong(table, row, bad.explain(heading, false));
        }
    }

    private static XixException wrong(PublishedTable table, GridRow row, String problem) {
        return new XixException(ErrorCode.BAD_SAMPLE, table.file().name() + " line " + row.line() + ", " + problem);
    }
}
