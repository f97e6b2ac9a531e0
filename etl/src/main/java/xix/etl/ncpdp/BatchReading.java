package xix.etl.ncpdp;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import xix.etl.file.InputFile;
import xix.etl.file.Streams;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kind;
import xix.etl.intake.Reading;
import xix.model.Money;
import xix.model.intake.LoadWarning;
import xix.model.intake.Source;
import xix.model.table.InvalidRecord;

/** The requests, or the responses, of a batch file. */
record BatchReading<R>(
        InputFile file, Kind<R> kind, boolean isOfResponses, TransactionReader<R> reader, boolean isEnvelopeWhole)
        implements Reading<R> {
    @Override
    public String signature() {
        return kind.name();
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    /** One cursor judges each envelope before the other reads what it holds, so that no batch is kept in memory. */
    @Override
    public Stream<Arrival<R>> open(String fileId) {
        FrameReader ahead = new FrameReader(file);
        FrameReader frames = new FrameReader(file);
        Iterator<Batch> batches = Streams.untilNull(() -> Batch.scan(ahead)).iterator();
        Pass<R> pass = new Pass<>(this, fileId, batches, frames);
        return Streams.untilNull(pass::next).onClose(ahead::close).onClose(frames::close);
    }

    private static final class Pass<R> {
        private final BatchReading<R> reading;
        private final String fileId;
        private final Iterator<Batch> batches;
        private final FrameReader frames;
        private final Queue<Arrival<R>> ready = new ArrayDeque<>();
        private @Nullable Batch current;

        Pass(BatchReading<R> reading, String fileId, Iterator<Batch> batches, FrameReader frames) {
            this.reading = reading;
            this.fileId = fileId;
            this.batches = batches;
            this.frames = frames;
        }

        @Nullable
        Arrival<R> next() {
            while (ready.isEmpty() && frames.peek() != null) {
                Frame frame = requireNonNull(frames.next());
                if (current == null || frame.number() > current.lastRecord()) {
                    current = batches.next();
                }
                take(frame, current);
            }
            return ready.poll();
        }

        private void take(Frame frame, Batch batch) {
            Source source = new Source(reading.file.name(), frame.number(), fileId);
            if (batch.isEmptyAndRefused() && frame.number() == batch.firstRecord() && !reading.isOfResponses) {
                ready.add(Arrival.unreadable("", "", source, Money.ZERO, batch.refusal(), ""));
            } else if (!frame.isHeader() && !frame.isTrailer() && frame.isResponse() == reading.isOfResponses) {
                Detail detail = new Detail(frame);
                for (int position = 1; position <= detail.transactions(); position++) {
                    ready.add(
                            batch.fault() == null
                                    ? read(detail, batch, position, source)
                                    : rejected(detail, position, source, batch.refusal()));
                }
            }
        }

        private Arrival<R> read(Detail detail, Batch batch, int position, Source source) {
            List<LoadWarning> warnings = new ArrayList<>();
            try {
                R row = reading.reader.read(
                        detail,
                        detail.transmission(requireNonNull(batch.stamp()), position),
                        warning -> warnings.add(LoadWarning.at(source, warning)));
                return reading.kind.arrival(row, source, Arrival.Origin.FILE, warnings);
            } catch (InvalidRecord invalid) {
                return rejected(
                        detail,
                        position,
                        source,
                        "transaction " + position + ", " + invalid.column() + ": " + invalid.getMessage());
            }
        }

        private Arrival<R> rejected(Detail detail, int position, Source source, String reason) {
            BigDecimal amount;
            try {
                Fields fields = detail.fields(position);
                amount = reading.isOfResponses ? fields.amount(Field.TOTAL_PAID) : Requests.billed(fields);
            } catch (InvalidRecord unreadable) {
                amount = null;
            }
            return Arrival.unreadable(
                    "", "", source, Objects.requireNonNullElse(amount, Money.ZERO), reason, detail.content(position));
        }
    }
}
