package xix.etl.survey;

import java.util.List;
import java.util.Optional;
import xix.etl.extract.Recognition;
import xix.etl.file.FileFormat;
import xix.etl.file.InputFile;
import xix.etl.file.Text;
import xix.etl.grid.DelimitedText;
import xix.etl.mapping.Mapping;
import xix.etl.ncpdp.BatchFile;
import xix.etl.parquet.ParquetTable;
import xix.model.XixException;

/** Surveys a file that may be an extract or a pharmacy batch, in whichever format it was saved. */
final class ExtractSurvey {
    private ExtractSurvey() {}

    static Survey of(InputFile file, Mapping mapping) {
        return switch (FileFormat.of(file)) {
            case WORKBOOK -> WorkbookSurvey.of(file, mapping);
            case PARQUET -> of(file, Recognition.of(List.of(new ParquetTable(file)), mapping.withNativeLayouts()));
            case OTHER_WORKBOOK ->
                Survey.refused(
                        file,
                        1,
                        "file: it is an .xls, .xlsb or .ods workbook. Open it, and save it as an Excel Workbook (.xlsx).",
                        true);
            case ENCRYPTED_WORKBOOK ->
                Survey.refused(
                        file,
                        1,
                        "file: it is encrypted. Open it in Excel, remove its password or protection label, and save a copy.",
                        true);
            case ZIP, GZIP, BZIP2, TAR, OTHER_ARCHIVE ->
                Survey.refused(
                        file,
                        1,
                        "file: it is packed or encrypted in a form that is not read. Unpack it, and load the folder.",
                        true);
            case DOCUMENT ->
                Survey.refused(
                        file,
                        1,
                        "file: it is a document, such as a PDF or Word file, and holds no records. Move it out of the folder.",
                        false);
            case OTHER ->
                BatchFile.isOne(file) ? new Survey(BatchFile.readings(file), List.of()) : ofText(file, mapping);
        };
    }

    static Survey of(InputFile file, Optional<Recognition> recognition) {
        if (recognition.isEmpty()) {
            return Survey.refused(file, 1, "file: it is empty. Export it again, with at least its header.", false);
        }
        Recognition found = recognition.get();
        return found.obstacle()
                .map(reason ->
                        Survey.refused(found.grid().file(), found.header().line(), reason, found.isLikeAnExtract()))
                .orElseGet(() -> new Survey(found.readings(), List.of()));
    }

    private static Survey ofText(InputFile file, Mapping mapping) {
        if (BatchFile.hasTransmissions(file)) {
            return Survey.refused(
                    file,
                    1,
                    "file: it holds NCPDP transmissions with no batch envelope. Have it sent as Batch 1.2, with STX and ETX around each record.",
                    true);
        }
        Optional<Recognition> delimited;
        try {
            delimited = Recognition.of(DelimitedText.candidates(file), mapping.withNativeLayouts());
        } catch (XixException hasNoLineEnds) {
            return withoutHeader(file, mapping).orElseThrow(() -> hasNoLineEnds);
        }
        return delimited
                        .filter(found ->
                                found.isLikeAnExtract() || found.obstacle().isEmpty())
                        .isPresent()
                ? of(file, delimited)
                : withoutHeader(file, mapping).orElse(of(file, delimited));
    }

    private static Optional<Survey> withoutHeader(InputFile file, Mapping mapping) {
        return FixedWidthSurvey.of(file, mapping)
                .or(() -> FixedWidthSurvey.misfit(file, mapping))
                .or(() -> Text.isBinary(file)
                        ? Optional.of(Survey.refused(
                                file,
                                1,
                                "file: it is not text, Excel, Parquet or an archive. Move it out of the folder or, if it is a mainframe file, describe it in a mapping.",
                                false))
                        : Optional.empty());
    }
}
