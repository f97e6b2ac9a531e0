package xix.sample.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Reads back a temporary file of postings, one at a time. */
final class SortedRun implements Closeable {
    private final DataInputStream input;
    private @Nullable Posting head;

    SortedRun(Path file) throws IOException {
        this.input = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    static void write(Posting posting, DataOutputStream output) throws IOException {
        output.writeBoolean(true);
        output.writeLong(posting.day().toEpochDay());
        output.writeUTF(posting.partner());
        output.writeUTF(posting.party());
        output.writeLong(posting.cents());
        byte[] text = posting.text().getBytes(UTF_8);
        output.writeInt(text.length);
        output.write(text);
    }

    static void end(DataOutputStream output) throws IOException {
        output.writeBoolean(false);
    }

    /** False when the run is used up. */
    boolean advance() throws IOException {
        head = input.readBoolean()
                ? new Posting(
                        LocalDate.ofEpochDay(input.readLong()),
                        input.readUTF(),
                        input.readUTF(),
                        input.readLong(),
                        new String(input.readNBytes(input.readInt()), UTF_8))
                : null;
        return head != null;
    }

    Posting head() {
        return requireNonNull(head);
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
