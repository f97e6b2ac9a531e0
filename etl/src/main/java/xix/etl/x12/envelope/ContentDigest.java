package xix.etl.x12.envelope;

import java.security.MessageDigest;
import xix.etl.file.Digests;
import xix.etl.x12.segment.Segment;
import xix.etl.x12.segment.Segments;

/** Digests one run of segments after another. */
final class ContentDigest {
    private static final int ROOM = 2 * Segments.MAX_LENGTH + 1;

    private final MessageDigest digest = Digests.start();
    private final byte[] pending = new byte[2 * ROOM];
    private int length;

    void add(Segment segment) {
        length = segment.copyContent(pending, length);
        if (length > ROOM) {
            flush();
        }
    }

    String finish() {
        flush();
        return Digests.finish(digest);
    }

    private void flush() {
        digest.update(pending, 0, length);
        length = 0;
    }
}
