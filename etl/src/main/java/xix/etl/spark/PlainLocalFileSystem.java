package xix.etl.spark;

import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Hadoop's local file system without its side effects. Lacking its native library, Hadoop starts a {@code chmod}
 * process for every file and folder; here they take their mode from the umask. Nor are there {@code .crc} files.
 */
public final class PlainLocalFileSystem extends LocalFileSystem {
    public PlainLocalFileSystem() {
        super(new RawLocalFileSystem() {
            @Override
            public void setPermission(org.apache.hadoop.fs.Path path, FsPermission permission) {}
        });
        setWriteChecksum(false);
        setVerifyChecksum(false);
    }
}
