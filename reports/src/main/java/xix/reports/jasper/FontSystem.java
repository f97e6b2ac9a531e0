package xix.reports.jasper;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import xix.model.ErrorCode;
import xix.model.XixException;

/**
 * Starts Java's font system, which measures text. On a server with no fonts it refuses to start, though it would only
 * be asked about the product's own font, unless it is given a configuration that names none.
 */
final class FontSystem {
    private static final String CONFIGURATION = "sun.awt.fontconfig";

    private FontSystem() {}

    static synchronized void start() throws IOException {
        if (System.getProperty("os.name").equals("Linux") && System.getProperty(CONFIGURATION) == null) {
            Path none = Files.createTempFile("xix-fonts-", ".properties");
            none.toFile().deleteOnExit();
            Files.writeString(none, "version=1\nsequence.allfonts=default\n");
            System.setProperty(CONFIGURATION, none.toString());
        }
        try (InputStream font =
                FontSystem.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed.ttf")) {
            Font.createFont(Font.TRUETYPE_FONT, font);
        } catch (FontFormatException | IOException | LinkageError | InternalError e) {
            throw new XixException(
                    ErrorCode.WRITE_FAILED,
                    "Java cannot measure text on this machine, which PDF and Excel need: " + e
                            + ". Install the FreeType, HarfBuzz and fontconfig libraries, or choose another format.",
                    e);
        }
    }
}
