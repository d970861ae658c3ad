package app.tiffin.statement.zip;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** Checks a part against the size and the checksum that the archive states for it. */
final class VerifiedStream extends FilterInputStream {

    private final ZipEntry entry;
    private final CRC32 checksum = new CRC32();
    private long size;

    VerifiedStream(InputStream content, ZipEntry entry) {
        super(content);
        this.entry = entry;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        if (count > 0) {
            checksum.update(buffer, offset, count);
            size += count;
        }
        if (size > entry.getSize() || (count < 0 && checksum.getValue() != entry.getCrc())) {
            throw new ZipException("The content is not what the directory states.");
        }
        return count;
    }
}
