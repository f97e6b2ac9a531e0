package xix.sample.ncpdp;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.sample.exchange.Partners;
import xix.sample.exchange.Posting;
import xix.sample.exchange.QuarterFiles;

/** Wraps requests, or responses, in a Batch 1.2 envelope for each day. */
final class Batches implements Closeable {
    private static final char START = 0x02;
    private static final char END = 0x03;

    private final QuarterFiles files;
    private final boolean isRequests;
    private @Nullable LocalDate day;
    private int records;

    Batches(Path folder, boolean isRequests) {
        this.files = new QuarterFiles(folder, isRequests ? "pharmacy-requests" : "pharmacy-responses", "ncpdp");
        this.isRequests = isRequests;
    }

    void write(List<Posting> details) throws IOException {
        for (Posting detail : details) {
            if (!detail.day().equals(day)) {
                endBatch();
                beginBatch(detail.day());
            }
            writeRecord("G1" + detail.text());
        }
    }

    @Override
    public void close() throws IOException {
        try (files) {
            endBatch();
        }
    }

    private void beginBatch(LocalDate next) throws IOException {
        day = next;
        records = 0;
        files.turnTo(next);
        String state = Transmission.padded(Partners.STATE, 24);
        String pharmacies = Transmission.padded(Partners.CLEARINGHOUSE, 24);
        writeRecord("00" + (isRequests ? "T" + pharmacies : "R" + state) + number(next) + Transmission.date(next)
                + "0900P12" + (isRequests ? state : pharmacies));
    }

    private void endBatch() throws IOException {
        if (day != null) {
            writeRecord("99" + number(day) + Transmission.digits(records + 1L, 10) + " ".repeat(35));
        }
    }

    private void writeRecord(String text) throws IOException {
        records++;
        files.write(START + text + END + "\n");
    }

    private static int number(LocalDate day) {
        return day.getYear() * 1000 + day.getDayOfYear();
    }
}
