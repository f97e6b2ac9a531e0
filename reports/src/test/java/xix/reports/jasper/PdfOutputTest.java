package xix.reports.jasper;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.reports.document.Document;
import xix.reports.output.Format;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;

class PdfOutputTest {
    @TempDir
    Path folder;

    @Test
    void everyPageSaysWhatItIsAndEveryRowIsPrintedOnce() throws IOException {
        List<String> pages = pages(Samples.grouped(Samples.numbered(200)));

        assertThat(pages).hasSizeGreaterThan(2);
        for (int page = 1; page <= pages.size(); page++) {
            assertThat(pages.get(page - 1))
                    .contains("Payments", "StateofTest", "Publication7", "productamount")
                    .contains("Page" + page + "of" + pages.size());
        }
        String all = String.join("", pages);
        IntStream.rangeClosed(1, 200).forEach(n -> assertThat(all).containsOnlyOnce("item" + n + "x"));
        assertThat(all).contains("Total,000005,051.00", "Total,0000115,051.00", "Total20,102.00", "Aclosingnote.");
    }

    @Test
    void cutsNoTextHoweverLong() throws IOException {
        List<Row> rows = IntStream.concat(IntStream.range(1, 120), IntStream.of(3000))
                .mapToObj(words -> Row.of("1", "ħ-ħħ, ħ ".repeat(words) + "ħ".repeat(words), BigDecimal.ONE))
                .toList();

        String all = String.join("", pages(Samples.grouped(rows)));

        assertThat(all.chars().filter(letter -> letter == 'ħ').count()).isEqualTo(5 * (119 * 120 / 2 + 3000));
    }

    @Test
    void widensThePageRatherThanWrapANumber() throws IOException {
        List<Field> fields =
                IntStream.range(0, 40).mapToObj(n -> Field.money("c" + n)).toList();
        Row row = Row.of(Collections.nCopies(40, new BigDecimal("-1234567.89")).toArray());

        assertThat(pages(Document.of(new Result(fields, List.of(row)), "c0")).get(0))
                .contains("-1,234,567.89".repeat(40));
    }

    @Test
    void printsAnEmptyReportAndTextThatLooksLikeMarkup() throws IOException {
        assertThat(pages(Samples.grouped(List.of()))).singleElement().asString().contains("Payments", "Aclosingnote.");
        assertThat(pages(Samples.grouped(List.of(Row.of("$F{x}", "<b>Nguyễn</b>漢", BigDecimal.ONE))))
                        .get(0))
                .contains("$F{x}", "<b>Nguyễn</b>\uFFFD");
    }

    private List<String> pages(Document document) throws IOException {
        Path file = folder.resolve("report.pdf");
        Format.PDF.write(document, file);
        try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("\\s", ""));
            }
            return pages;
        }
    }
}
