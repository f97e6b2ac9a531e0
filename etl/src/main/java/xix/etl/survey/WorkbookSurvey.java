package xix.etl.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import xix.etl.archive.Archives;
import xix.etl.archive.RefusedArchive;
import xix.etl.excel.Workbook;
import xix.etl.extract.Recognition;
import xix.etl.file.InputFile;
import xix.etl.intake.Reading;
import xix.etl.mapping.Mapping;

/** Each sheet is an extract of its own. Notes and summaries beside them are passed over, and the user is told. */
final class WorkbookSurvey {
    private static final int FEWEST_CELLS_OF_DATA = 4;

    private WorkbookSurvey() {}

    static Survey of(InputFile file, Mapping mapping) {
        try {
            Archives.verify(file);
        } catch (RefusedArchive refused) {
            return Survey.refused(file, 1, refused.reason(), true);
        }
        List<Recognition> sheets = Workbook.sheets(file).stream()
                .flatMap(sheet -> Recognition.of(List.of(sheet), mapping.withNativeLayouts()).stream())
                .toList();
        if (sheets.stream().allMatch(sheet -> sheet.obstacle().isPresent())) {
            return ExtractSurvey.of(file, sheets.stream().max(Comparator.comparingInt(Recognition::resemblance)));
        }
        List<Survey.Unknown> unknown = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Recognition sheet : sheets) {
            sheet.obstacle().ifPresent(reason -> {
                if (mayHoldRecords(sheet)) {
                    unknown.add(new Survey.Unknown(
                            sheet.grid().file(), sheet.header().line(), reason, true));
                } else {
                    notes.add(sheet.grid().file().name() + " has no header of a known kind, and is passed over.");
                }
            });
        }
        List<Reading<?>> readings = new ArrayList<>();
        for (Recognition sheet : sheets) {
            if (sheet.obstacle().isEmpty()) {
                readings.addAll(sheet.readings(readings.isEmpty() ? notes : List.of()));
            }
        }
        return new Survey(readings, unknown);
    }

    /** A sheet that has most of a kind's columns, or that carries on from another with no header of its own. */
    private static boolean mayHoldRecords(Recognition sheet) {
        if (sheet.isLikeAnExtract()) {
            return sheet.resemblance() > sheet.layout().missing(sheet.header()).size();
        }
        List<String> cells = sheet.header().headings().stream()
                .filter(cell -> !cell.isEmpty())
                .toList();
        return cells.size() >= FEWEST_CELLS_OF_DATA && cells.stream().anyMatch(cell -> cell.matches("[\\d./-]+"));
    }
}
