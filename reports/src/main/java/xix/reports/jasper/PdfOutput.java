package xix.reports.jasper;

import java.io.IOException;
import java.io.OutputStream;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.export.SimpleExporterInput;
import net.sf.jasperreports.export.SimpleOutputStreamExporterOutput;
import net.sf.jasperreports.pdf.JRPdfExporter;
import net.sf.jasperreports.pdf.SimplePdfExporterConfiguration;
import net.sf.jasperreports.pdf.SimplePdfReportConfiguration;
import xix.reports.document.Document;

/** A document as a PDF in the house style. */
public final class PdfOutput {
    private PdfOutput() {}

    public static void write(Document document, OutputStream out) throws IOException {
        FontSystem.start();
        SimplePdfExporterConfiguration file = new SimplePdfExporterConfiguration();
        file.setMetadataTitle(document.heading().title());
        file.setMetadataAuthor(document.heading().state());
        file.setMetadataCreator("XIX");
        file.setCompressed(true);
        // The PDF library must break lines where they were measured, or a last line could fall outside its cell.
        SimplePdfReportConfiguration text = new SimplePdfReportConfiguration();
        text.setForceLineBreakPolicy(true);
        try {
            JRPdfExporter exporter = new JRPdfExporter();
            exporter.setConfiguration(file);
            exporter.setConfiguration(text);
            exporter.setExporterInput(new SimpleExporterInput(new PageDesign(document).fill()));
            exporter.setExporterOutput(new SimpleOutputStreamExporterOutput(out));
            exporter.exportReport();
        } catch (JRException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
