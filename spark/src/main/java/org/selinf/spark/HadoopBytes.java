package org.selinf.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.selinf.cli.csv.FileBytes;

/** The bytes of a file on one of Hadoop's file systems, from one position up to another. */
record HadoopBytes(FileSystem system, CsvAccess.File file, long from, long to) implements FileBytes {
    @Override
    public long size() {
        return to - from;
    }

    @Override
    public boolean hasChanged() throws IOException {
        FileStatus now = system.getFileStatus(new Path(file.uri()));
        return now.getLen() != file.size() || now.getModificationTime() != file.modified();
    }

    @Override
    public SeekableByteChannel open() throws IOException {
        FSDataInputStream in = system.open(new Path(file.uri()));
        return new SeekableByteChannel() {
            private byte[] buffer = new byte[0];
            private long position;
            private boolean open = true;

            @Override
            public int read(ByteBuffer target) throws IOException {
                if (position >= size()) {
                    return -1;
                }
                int wanted = (int) Math.min(target.remaining(), size() - position);
                if (buffer.length < wanted) {
                    buffer = new byte[wanted];
                }
                if (in.getPos() != from + position) {
                    in.seek(from + position);
                }
                in.readFully(buffer, 0, wanted);
                target.put(buffer, 0, wanted);
                position += wanted;
                return wanted;
            }

            @Override
            public long position() {
                return position;
            }

            @Override
            public SeekableByteChannel position(long value) {
                position = value;
                return this;
            }

            @Override
            public long size() {
                return to - from;
            }

            @Override
            public int write(ByteBuffer source) {
                throw new NonWritableChannelException();
            }

            @Override
            public SeekableByteChannel truncate(long size) {
                throw new NonWritableChannelException();
            }

            @Override
            public boolean isOpen() {
                return open;
            }

            @Override
            public void close() throws IOException {
                open = false;
                in.close();
            }
        };
    }
}
