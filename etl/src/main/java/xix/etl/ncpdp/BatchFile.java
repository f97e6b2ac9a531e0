package xix.etl.ncpdp;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import xix.etl.file.InputFile;
import xix.etl.intake.Kinds;
import xix.etl.intake.Reading;

/** A file of NCPDP batches. */
public final class BatchFile {
    private static final Pattern START = Pattern.compile("\\A\\W{0,16}\\x02(00[TRE]|G1)|\\x0200[TRE].{24}\\d{15}");
    private static final Pattern BARE_TRANSMISSION = Pattern.compile("(?s).{0,100}D0B[123].{20,60}\\x1E\\x1CAM");

    private BatchFile() {}

    public static boolean isOne(InputFile file) {
        return START.matcher(head(file)).find();
    }

    /** Whether the file has D.0 transmissions at its start, in an envelope or not. */
    public static boolean hasTransmissions(InputFile file) {
        return BARE_TRANSMISSION.matcher(head(file)).lookingAt();
    }

    public static List<Reading<?>> readings(InputFile file) {
        boolean hasRequests = false;
        boolean hasResponses = false;
        boolean isWhole = true;
        try (FrameReader frames = new FrameReader(file)) {
            for (Batch batch = Batch.scan(frames); batch != null; batch = Batch.scan(frames)) {
                hasRequests |= batch.requests() > 0 || batch.isEmptyAndRefused();
                hasResponses |= batch.responses() > 0;
                isWhole &= batch.fault() == null;
            }
        }
        List<Reading<?>> readings = new ArrayList<>();
        if (hasRequests || !hasResponses) {
            readings.add(new BatchReading<>(file, Kinds.PHARMACY_REQUESTS, false, Requests::read, isWhole));
        }
        if (hasResponses) {
            readings.add(new BatchReading<>(
                    file,
                    Kinds.PHARMACY_RESPONSES,
                    true,
                    (detail, transmission, warnings) -> Responses.read(detail, transmission),
                    isWhole));
        }
        return readings;
    }

    private static String head(InputFile file) {
        return new String(file.head(1024), StandardCharsets.ISO_8859_1);
    }
}
