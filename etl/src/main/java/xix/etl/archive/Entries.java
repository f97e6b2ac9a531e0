package xix.etl.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import xix.etl.file.FileFormat;
import xix.etl.file.InputFile;

/** Walks the entries of one archive, and checks each against its checksum. */
record Entries(InputFile archive, Allowance allowance) {
    interface Visitor {
        /** Reads the content to its end. */
        void visit(String name, InputStream content) throws IOException;
    }

    void walk(FileFormat format, Visitor visitor) {
        try (InputStream in = archive.open()) {
            switch (format) {
                case GZIP ->
                    single(
                            GzipCompressorInputStream.builder()
                                    .setInputStream(in)
                                    .setDecompressConcatenated(true)
                                    .get(),
                            visitor);
                case BZIP2 -> single(new BZip2CompressorInputStream(in, true), visitor);
                case TAR -> tar(new TarArchiveInputStream(in), visitor);
                default -> zip(visitor);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw RefusedArchive.damaged(archive.name());
        }
    }

    private void single(InputStream content, Visitor visitor) throws IOException {
        try (content) {
            allowance.countEntries(1);
            visitor.visit(archive.name().replaceFirst("(?i)(?<=.)\\.(gz|gzip|bz2)$", ""), expanding(content));
        }
    }

    private void tar(TarArchiveInputStream tar, Visitor visitor) throws IOException {
        for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
            allowance.countEntries(1);
            if (!entry.isCheckSumOK()) {
                throw RefusedArchive.damaged(archive.name());
            }
            if (!entry.isDirectory() && !entry.isSymbolicLink() && !entry.isLink()) {
                visitor.visit(entry.getName(), expanding(tar));
            }
        }
        // A tar file that is cut between two entries lacks only its closing blocks of zeros.
        try (InputStream end = archive.open()) {
            end.skipNBytes(Math.max(0, archive.size() - 1024));
            if (!Arrays.equals(end.readAllBytes(), new byte[1024])) {
                throw RefusedArchive.damaged(archive.name());
            }
        }
    }

    private void zip(Visitor visitor) throws IOException {
        try (ZipFile zip =
                ZipFile.builder().setPath(Path.of(archive.location())).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            allowance.countEntries(entries.size());
            allowance.requireRoomFor(
                    entries.stream().mapToLong(ZipArchiveEntry::getSize).sum());
            for (ZipArchiveEntry entry : entries) {
                if (!zip.canReadEntryData(entry)) {
                    throw new RefusedArchive(archive.name()
                            + " has a password, or an unusual compression. Unpack it, and load the folder.");
                }
                if (entry.isDirectory() || entry.isUnixSymlink()) {
                    continue;
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    Expanding content = expanding(in);
                    visitor.visit(entry.getName(), content);
                    if (content.checksum() != entry.getCrc()) {
                        throw RefusedArchive.damaged(archive.name());
                    }
                }
            }
        }
    }

    private Expanding expanding(InputStream content) {
        return new Expanding(content, archive.name(), allowance);
    }
}
