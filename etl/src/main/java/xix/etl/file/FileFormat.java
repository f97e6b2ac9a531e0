package xix.etl.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipFile;

/** What a file is, by its content. Names and extensions are too often wrong. */
public enum FileFormat {
    ZIP,
    GZIP,
    BZIP2,
    TAR,
    OTHER_ARCHIVE,
    WORKBOOK,
    OTHER_WORKBOOK,
    ENCRYPTED_WORKBOOK,
    PARQUET,
    DOCUMENT,
    /** Text, or bytes with no signature that is known here. */
    OTHER;

    private static final int TAR_SIGNATURE_AT = 257;
    private static final int COMPOUND_BYTES_SEARCHED = 64 << 20;

    public static FileFormat of(InputFile file) {
        byte[] head = file.head(512);
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (Text.starts(head, 'P', 'K', 3, 4) || Text.starts(head, 'P', 'K', 5, 6)) {
            return ofZip(file);
        }
        if (Text.starts(head, 0x1F, 0x8B)) {
            return GZIP;
        }
        if (text.startsWith("BZh") && text.startsWith("1AY&SY", 4)) {
            return BZIP2;
        }
        if (text.startsWith("ustar", TAR_SIGNATURE_AT) && text.indexOf(0) >= 0) {
            return TAR;
        }
        if (Text.starts(head, 'P', 'A', 'R', '1', 0x15) || Text.starts(head, 'P', 'A', 'R', '1', 0x19)) {
            return PARQUET;
        }
        if (Text.starts(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            return ofCompoundFile(file);
        }
        if (Text.starts(head, '7', 'z', 0xBC, 0xAF)
                || Text.starts(head, 'R', 'a', 'r', '!', 0x1A)
                || Text.starts(head, 0xFD, '7', 'z', 'X', 'Z')
                || Text.starts(head, 0x28, 0xB5, 0x2F, 0xFD)
                || text.startsWith("-----BEGIN PGP MESSAGE")) {
            return OTHER_ARCHIVE;
        }
        return text.startsWith("%PDF-") ? DOCUMENT : OTHER;
    }

    /** Office documents are zip files too. */
    private static FileFormat ofZip(InputFile file) {
        try (ZipFile zip = new ZipFile(Path.of(file.location()).toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("xl/workbook.xml") != null) {
                return WORKBOOK;
            }
            if (zip.getEntry("xl/workbook.bin") != null) {
                return OTHER_WORKBOOK;
            }
            if (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null) {
                return new String(file.head(128), UTF_8).contains("spreadsheet") ? OTHER_WORKBOOK : DOCUMENT;
            }
            return zip.getEntry("[Content_Types].xml") == null ? ZIP : DOCUMENT;
        } catch (IOException explainedWhenItIsExpanded) {
            return ZIP;
        }
    }

    /** Microsoft's older container holds .xls, .doc and mail, and also any .xlsx that has a password. */
    private static FileFormat ofCompoundFile(InputFile file) {
        String streams = new String(file.head(COMPOUND_BYTES_SEARCHED), StandardCharsets.ISO_8859_1);
        if (streams.contains(wide("EncryptedPackage"))) {
            return ENCRYPTED_WORKBOOK;
        }
        return streams.contains(wide("WordDocument")) || streams.contains(wide("__substg1"))
                ? DOCUMENT
                : OTHER_WORKBOOK;
    }

    private static String wide(String name) {
        return new String(name.getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
    }
}
