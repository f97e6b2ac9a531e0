package xix.etl.x12;

import java.util.List;
import java.util.stream.Stream;
import xix.etl.file.InputFile;
import xix.etl.file.Streams;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kind;
import xix.etl.intake.Reading;
import xix.etl.x12.profile.Profile;
import xix.etl.x12.segment.Segments;

/** The second pass over a file, for one kind of record. The first has decided what becomes of each transaction set. */
record X12Reading<R>(
        InputFile file, Kind<R> kind, Profile profile, List<Verdict> verdicts, String signature, List<String> notes)
        implements Reading<R> {
    @Override
    public Stream<Arrival<R>> open(String fileId) {
        Segments segments = new Segments(file);
        return Streams.untilNull(new X12Arrivals<>(this, segments, fileId)::next)
                .onClose(segments::close);
    }
}
