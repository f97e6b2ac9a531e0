package xix.etl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a workbook's XML directly, so that a test decides exactly what each cell holds. */
public final class Sheets {
    public static final int PLAIN = 0;
    public static final int DATE = 1;
    public static final int PERCENT = 2;
    public static final int PADDED = 3;
    public static final int OWN_DATE = 4;

    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="[$-409]d\\-mmm\\-yy;@"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>""";

    private Sheets() {}

    public static String number(Object value, int style) {
        return "<c s=\"" + style + "\"><v>" + value + "</v></c>";
    }

    public static String texts(String commaSeparated) {
        return Stream.of(commaSeparated.split(",", -1))
                .map(text -> "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>")
                .collect(joining());
    }

    public static byte[] workbook(boolean countsFrom1904, List<List<String>> sheets) throws IOException {
        Map<String, byte[]> parts = new HashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int n = 1; n <= sheets.size(); n++) {
            names.append("<sheet name=\"S%d\" sheetId=\"%d\" r:id=\"r%d\"/>".formatted(n, n, n));
            links.append("<Relationship Id=\"r%d\" Target=\"s%d.xml\"/>".formatted(n, n));
            String rows = sheets.get(n - 1).stream()
                    .map(row -> "<row>" + row + "</row>")
                    .collect(joining());
            parts.put(
                    "xl/s" + n + ".xml",
                    ("<worksheet><sheetData>" + rows + "</sheetData></worksheet>").getBytes(UTF_8));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/styles.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/></Types>"
                        .getBytes(UTF_8));
        parts.put("xl/styles.xml", STYLES.getBytes(UTF_8));
        parts.put("xl/_rels/workbook.xml.rels", ("<Relationships>" + links + "</Relationships>").getBytes(UTF_8));
        parts.put(
                "xl/workbook.xml",
                ("<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><workbookPr date1904=\""
                                + (countsFrom1904 ? 1 : 0) + "\"/><sheets>" + names + "</sheets></workbook>")
                        .getBytes(UTF_8));
        return Packed.zip(parts);
    }
}
