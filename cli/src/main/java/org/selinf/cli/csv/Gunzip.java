package org.selinf.cli.csv;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The contents of a gzip file. Java's own stream ends in silence at a later member whose header is damaged. */
final class Gunzip extends GZIPInputStream {
    private static final int BUFFER = 1 << 16;

    private final SeekableByteChannel file;

    Gunzip(SeekableByteChannel file) throws IOException {
        super(Channels.newInputStream(file), BUFFER);
        this.file = file;
    }

    static boolean isGzip(SeekableByteChannel file) throws IOException {
        ByteBuffer start = ByteBuffer.allocate(Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        file.read(start);
        file.position(0);
        return start.getChar(0) == GZIP_MAGIC;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        if (count < 0 && lastLength() != (int) inf.getBytesWritten()) {
            throw new ZipException("Other bytes follow the compressed data");
        }
        return count;
    }

    /** A member ends with the length of its contents, modulo 2³² (RFC 1952). */
    private int lastLength() throws IOException {
        ByteBuffer end = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        file.position(file.size() - Integer.BYTES).read(end);
        return end.getInt(0);
    }
}
