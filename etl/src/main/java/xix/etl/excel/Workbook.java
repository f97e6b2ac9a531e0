package xix.etl.excel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import xix.etl.file.InputFile;
import xix.etl.grid.Grid;
import xix.model.ErrorCode;
import xix.model.XixException;

/** An .xlsx file. */
public final class Workbook {
    private static final Pattern DATES_FROM_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)");

    private Workbook() {}

    /** Where there are several sheets, each goes by the file's name and its own, so that a line can be found. */
    public static List<Grid> sheets(InputFile file) {
        try (ReadableWorkbook workbook = open(file)) {
            boolean countsFrom1904 = countsFrom1904(file);
            List<Sheet> sheets = workbook.getSheets().toList();
            return sheets.stream()
                    .<Grid>map(sheet -> new Worksheet(
                            sheets.size() == 1 ? file : file.labelled(" [" + sheet.getName() + "]"),
                            sheet.getIndex(),
                            countsFrom1904,
                            sheet.getVisibility() != SheetVisibility.VISIBLE))
                    .toList();
        } catch (IOException | RuntimeException e) {
            throw unreadable(file, 1, e);
        }
    }

    static ReadableWorkbook open(InputFile file) throws IOException {
        try {
            return new ReadableWorkbook(Path.of(file.location()).toFile(), new ReadingOptions(true, true));
        } catch (ExcelReaderException e) {
            if (!String.valueOf(e.getMessage()).equals("null not found")) {
                throw e;
            }
            // The library's way of saying that the workbook has no styles, and so no formats.
            return new ReadableWorkbook(Path.of(file.location()).toFile(), new ReadingOptions(false, true));
        }
    }

    /** The library's own message may quote a cell, so it stays in the cause. */
    static XixException unreadable(InputFile file, long line, Exception cause) {
        return new XixException(
                ErrorCode.UNREADABLE_FILE,
                file.path() + " line " + line + ": the workbook is damaged, or in the Strict Open XML form."
                        + " Open it in Excel, and save it as an ordinary Excel Workbook.",
                cause);
    }

    /** Read here, so that both spellings of the flag count. A miss would move every date by four years. */
    private static boolean countsFrom1904(InputFile file) throws IOException {
        try (ZipFile zip = new ZipFile(Path.of(file.location()).toFile(), StandardCharsets.ISO_8859_1);
                InputStream in = zip.getInputStream(zip.getEntry("xl/workbook.xml"))) {
            return DATES_FROM_1904
                    .matcher(new String(in.readNBytes(1 << 16), UTF_8))
                    .find();
        }
    }
}
