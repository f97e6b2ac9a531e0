package xix.etl.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static xix.etl.Packed.gzip;
import static xix.etl.Packed.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.etl.Inbound;
import xix.etl.file.Digests;
import xix.etl.file.Inbox;
import xix.etl.file.Staging;

class ArchivesTest {
    private static final String TEXT = "provider_id,name\nP1,Clinic\n";
    private static final byte[] CSV = TEXT.getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void nestedFilesKeepTheirDigestAndStayInTheStagingFolder() throws IOException {
        List<Staging.Copy> members = expand(zip(
                Map.of("../../a.csv", CSV, "in/b.csv.gz", gzip(CSV), "c.tgz", gzip(tar()), "__MACOSX/._a.csv", CSV)));

        assertThat(members).extracting(member -> member.file().name()).containsExactly("a.csv", "d.csv", "b.csv");
        assertThat(members).allSatisfy(member -> {
            assertThat(member.digest()).isEqualTo(Digests.of(TEXT));
            assertThat(Path.of(member.file().location())).hasParent(folder.resolve("staging"));
        });
    }

    @Test
    void noCutOrChangedByteGivesOtherContent() throws IOException {
        for (byte[] whole : List.of(zip(Map.of("a.csv", CSV)), gzip(CSV))) {
            for (int i = 4; i < whole.length; i++) {
                byte[] cut = Arrays.copyOf(whole, i);
                assertThatThrownBy(() -> expand(cut)).isInstanceOf(RefusedArchive.class);
                byte[] changed = whole.clone();
                changed[i] ^= 0x11;
                assertThat(digestsOrNone(changed)).isSubsetOf(Digests.of(TEXT));
            }
        }
    }

    @Test
    void aTarCutBetweenEntriesIsRefused() {
        assertThatThrownBy(() -> expand(Arrays.copyOf(tar(), 1024))).hasMessageContaining("damaged or cut off");
    }

    @Test
    void limitsAreNamed() throws IOException {
        byte[] nested = CSV;
        for (int depth = 0; depth < 7; depth++) {
            nested = gzip(nested);
        }
        byte[] tooDeep = nested;
        assertThatThrownBy(() -> expand(tooDeep)).hasMessageContaining("limit of 6 deep");
        assertThatThrownBy(() -> new Allowance(1_000).spend(269_000_000)).hasMessageContaining("limit of 256 MB");
        assertThatThrownBy(() -> new Allowance(0).countEntries(100_001)).hasMessageContaining("100,000 entries");
    }

    private List<String> digestsOrNone(byte[] archive) {
        try {
            return expand(archive).stream().map(Staging.Copy::digest).toList();
        } catch (RefusedArchive refused) {
            return List.of();
        }
    }

    private List<Staging.Copy> expand(byte[] archive) {
        Path file = new Inbound(folder).write("delivery", archive);
        return Archives.expand(Inbox.list(List.of(file), null).get(0).file(), new Staging(folder.resolve("staging")));
    }

    private static byte[] tar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry entry = new TarArchiveEntry("./d.csv");
            entry.setSize(CSV.length);
            tar.putArchiveEntry(entry);
            tar.write(CSV);
            tar.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }
}
