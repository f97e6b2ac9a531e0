package xix.etl.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import xix.etl.file.FileFormat;
import xix.etl.file.Inbox;
import xix.etl.file.InputFile;
import xix.etl.file.Staging;

/** Expands archives into a staging folder. An entry's name is only a label: the copies are numbered. */
public final class Archives {
    private static final Set<FileFormat> FORMATS =
            Set.of(FileFormat.ZIP, FileFormat.GZIP, FileFormat.BZIP2, FileFormat.TAR);

    private final Staging staging;
    private final Allowance allowance;
    private final List<Staging.Copy> members = new ArrayList<>();

    private Archives(Staging staging, Allowance allowance) {
        this.staging = staging;
        this.allowance = allowance;
    }

    public static boolean isArchive(InputFile file) {
        return FORMATS.contains(FileFormat.of(file));
    }

    /**
     * The files in an archive and in those within it, in the order of their paths.
     *
     * @throws RefusedArchive if any of them is damaged or past a limit
     */
    public static List<Staging.Copy> expand(InputFile archive, Staging staging) {
        Archives archives = new Archives(staging, new Allowance(archive.size()));
        archives.add(archive, 1);
        if (archives.members.isEmpty()) {
            throw new RefusedArchive("the archive holds no files. Have it sent again, or remove it.");
        }
        return archives.members.stream()
                .sorted(Comparator.comparing(member -> member.file().path()))
                .toList();
    }

    /** Checks a zip file that a library will read in place, since that checks neither limits nor checksums. */
    public static void verify(InputFile zip) {
        new Entries(zip, new Allowance(zip.size())).walk(FileFormat.ZIP, (name, content) -> discard(content));
    }

    private void add(InputFile archive, int depth) {
        allowance.requireDepth(depth);
        new Entries(archive, allowance).walk(FileFormat.of(archive), (entry, content) -> {
            List<String> names = Stream.of(entry.replaceAll("\\p{Cc}", "?").split("[/\\\\]", -1))
                    .filter(name -> !name.matches("\\.{0,2}"))
                    .toList();
            if (names.stream().anyMatch(Inbox::isSystemFile)) {
                discard(content);
                return;
            }
            String name = names.isEmpty() ? archive.name() : names.get(names.size() - 1);
            Staging.Copy copy = staging.copy(name, archive.path() + "!/" + String.join("/", names), content);
            if (isArchive(copy.file())) {
                add(copy.file(), depth + 1);
            } else {
                members.add(copy);
            }
        });
    }

    private static void discard(InputStream content) throws IOException {
        content.transferTo(OutputStream.nullOutputStream());
    }
}
