package xix.sample.x12;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import xix.sample.exchange.Partners;
import xix.sample.exchange.Posting;
import xix.sample.exchange.QuarterFiles;

/** Wraps one guide's transaction sets in an interchange for each day and partner, and counts what the trailers count. */
final class Interchanges implements Closeable {
    static final String TIME = "0900";

    private final Guide guide;
    private final QuarterFiles files;
    private @Nullable Posting opener;
    private int controlNumber;
    private int sets;
    private int segments;

    Interchanges(Path folder, Guide guide) {
        this.guide = guide;
        this.files = new QuarterFiles(folder, guide.name().toLowerCase(Locale.ROOT), guide.transaction);
        this.controlNumber = guide.firstControlNumber;
    }

    /** Whether the posting belongs in the interchange that is open. */
    boolean isOpenFor(Posting posting) {
        return opener != null
                && opener.day().equals(posting.day())
                && opener.partner().equals(posting.partner());
    }

    /** Ends the set that is open, and begins one in the posting's interchange. */
    void beginSet(Posting posting) throws IOException {
        if (isOpenFor(posting)) {
            endSet();
        } else {
            endInterchange();
            beginInterchange(posting);
        }
        sets++;
        segments = 0;
        write(new Segments()
                .add("ST", guide.transaction, setNumber(), guide == Guide.REMITTANCE ? "" : guide.version)
                .text());
    }

    /** A number that no other set has, for a batch or a check. */
    String reference() {
        return controlNumber + setNumber();
    }

    void write(String text) throws IOException {
        for (int at = text.indexOf(Segments.TERMINATOR); at >= 0; at = text.indexOf(Segments.TERMINATOR, at + 1)) {
            segments++;
        }
        files.write(text);
    }

    @Override
    public void close() throws IOException {
        try (files) {
            endInterchange();
        }
    }

    private void beginInterchange(Posting posting) throws IOException {
        opener = posting;
        controlNumber++;
        sets = 0;
        String sender = guide.isSentToTheState() ? posting.partner() : Partners.STATE;
        String receiver = guide.isSentToTheState() ? Partners.STATE : posting.partner();
        String blank = " ".repeat(10);
        files.turnTo(posting.day());
        files.write(new Segments()
                .add(
                        "ISA",
                        "00",
                        blank,
                        "00",
                        blank,
                        "ZZ",
                        "%-15s".formatted(sender),
                        "ZZ",
                        "%-15s".formatted(receiver),
                        Segments.spell(posting.day()).substring(2),
                        TIME,
                        "^",
                        "00501",
                        controlNumber,
                        0,
                        "P",
                        ":")
                .add(
                        "GS",
                        guide.functionalGroup,
                        sender,
                        receiver,
                        posting.day(),
                        TIME,
                        controlNumber,
                        "X",
                        guide.version)
                .text());
    }

    private void endInterchange() throws IOException {
        if (opener != null) {
            endSet();
            files.write(new Segments()
                    .add("GE", sets, controlNumber)
                    .add("IEA", 1, controlNumber)
                    .text());
        }
    }

    private void endSet() throws IOException {
        files.write(new Segments().add("SE", segments + 1, setNumber()).text());
    }

    private String setNumber() {
        return String.format(Locale.ROOT, "%04d", sets);
    }
}
