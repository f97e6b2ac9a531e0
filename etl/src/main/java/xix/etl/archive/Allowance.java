package xix.etl.archive;

/** What one delivered file may still expand to, over all the archives nested in it. */
final class Allowance {
    private static final long FREE_BYTES = 256L << 20;
    private static final int RATIO = 250;
    private static final int MOST_ENTRIES = 100_000;
    private static final int DEEPEST = 6;
    private static final String REMEDY = " If it is genuine, unpack it and load the folder.";

    private long bytesLeft;
    private int entries;

    Allowance(long packedBytes) {
        this.bytesLeft = FREE_BYTES + RATIO * packedBytes;
    }

    void requireRoomFor(long bytes) {
        if (bytes > bytesLeft) {
            throw new RefusedArchive(
                    "it expands past the limit of 256 MB plus " + RATIO + " times its own size." + REMEDY);
        }
    }

    void spend(long bytes) {
        requireRoomFor(bytes);
        bytesLeft -= bytes;
    }

    void countEntries(int more) {
        entries += more;
        if (entries > MOST_ENTRIES) {
            throw new RefusedArchive("it holds more than the limit of 100,000 entries." + REMEDY);
        }
    }

    void requireDepth(int depth) {
        if (depth > DEEPEST) {
            throw new RefusedArchive("its archives are nested past the limit of " + DEEPEST + " deep." + REMEDY);
        }
    }
}
