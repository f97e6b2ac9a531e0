package xix.etl.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;

/** The bytes of one entry, counted against the allowance. Its faults are the archive's, and not the disk's. */
final class Expanding extends InputStream {
    private final InputStream in;
    private final String archive;
    private final Allowance allowance;
    private final CRC32 checksum = new CRC32();

    Expanding(InputStream in, String archive, Allowance allowance) {
        this.in = in;
        this.archive = archive;
        this.allowance = allowance;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int count;
        try {
            count = in.read(target, offset, length);
        } catch (IOException e) {
            throw RefusedArchive.damaged(archive);
        }
        if (count > 0) {
            allowance.spend(count);
            checksum.update(target, offset, count);
        }
        return count;
    }

    long checksum() {
        return checksum.getValue();
    }
}
