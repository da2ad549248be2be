package org.selinf.cli.csv;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/** Where the bytes of a CSV file come from. They are read several times. */
public interface FileBytes {
    /** Of a regular file, as it is now. */
    static FileBytes of(Path path) throws IOException {
        long size = Files.size(path);
        FileTime modified = Files.getLastModifiedTime(path);
        return new FileBytes() {
            @Override
            public SeekableByteChannel open() throws IOException {
                return FileChannel.open(path);
            }

            @Override
            public long size() {
                return size;
            }

            @Override
            public boolean hasChanged() throws IOException {
                return Files.size(path) != size
                        || !Files.getLastModifiedTime(path).equals(modified);
            }
        };
    }

    SeekableByteChannel open() throws IOException;

    long size();

    boolean hasChanged() throws IOException;
}
