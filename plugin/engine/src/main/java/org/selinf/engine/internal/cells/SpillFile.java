package org.selinf.engine.internal.cells;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.selinf.engine.run.InputException;

/**
 * A temporary file of blocks, made at the first write. One thread writes, and then many may read. Only its owner can read
 * it, and the operating system removes it however the process ends: on Unix it loses its name as soon as it is open.
 */
final class SpillFile {
    /** Small enough to stay in the processor's cache. */
    private static final int BUFFER_BYTES = 1 << 18;

    /** A block's values start at {@code position}, and are followed by its words and irregular columns. */
    record Entry(long position, int width, int rows, int trailerBytes) {}

    private final Path folder;
    private final Queue<ByteBuffer> buffers = new ConcurrentLinkedQueue<>();
    private FileChannel channel;

    SpillFile(Path folder) {
        this.folder = folder;
    }

    Entry write(Cells cells) throws IOException {
        try {
            return append(cells);
        } catch (ClosedChannelException e) {
            throw interrupted();
        }
    }

    private Entry append(Cells cells) throws IOException {
        if (channel == null) {
            open();
        }
        byte[] trailer = trailer(cells);
        double[][] values = cells.values();
        Entry entry = new Entry(channel.position(), values.length, cells.rows(), trailer.length);
        ByteBuffer buffer = borrow();
        for (int c = 0; c < values.length; ) {
            DoubleBuffer numbers = buffer.clear().asDoubleBuffer();
            while (c < values.length && numbers.remaining() >= entry.rows()) {
                numbers.put(values[c++]);
            }
            drain(buffer.limit(Double.BYTES * numbers.position()));
        }
        buffers.add(buffer);
        drain(ByteBuffer.wrap(trailer));
        return entry;
    }

    private void open() throws IOException {
        Path path = Files.createTempFile(folder, "selinf-", ".cells");
        try {
            channel = FileChannel.open(
                    path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            Files.deleteIfExists(path);
            throw e;
        }
    }

    private void drain(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private static byte[] trailer(Cells cells) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(cells.irregular().length);
        for (int column : cells.irregular()) {
            out.writeInt(column);
        }
        for (int c = 0; c < cells.words().length; c++) {
            if (cells.words()[c] != null) {
                out.writeInt(c);
                out.writeInt(cells.words()[c].length);
                for (String word : cells.words()[c]) {
                    out.writeInt(word.length());
                    out.writeChars(word);
                }
            }
        }
        return bytes.toByteArray();
    }

    Cells read(Entry entry) {
        try {
            double[][] values = new double[entry.width()][entry.rows()];
            int columnBytes = Double.BYTES * entry.rows();
            ByteBuffer buffer = borrow();
            for (int c = 0; c < values.length; ) {
                int count = Math.min(values.length - c, BUFFER_BYTES / columnBytes);
                DoubleBuffer numbers = fill(
                                buffer.clear().limit(count * columnBytes), entry.position() + (long) c * columnBytes)
                        .asDoubleBuffer();
                while (numbers.hasRemaining()) {
                    numbers.get(values[c++]);
                }
            }
            buffers.add(buffer);
            return withTrailer(
                    values,
                    fill(
                            ByteBuffer.allocate(entry.trailerBytes()),
                            entry.position() + (long) values.length * columnBytes));
        } catch (ClosedChannelException e) {
            throw interrupted();
        } catch (IOException e) {
            throw new InputException("The temporary file in " + folder + " cannot be read: " + e.getMessage() + ".", e);
        }
    }

    private static Cells withTrailer(double[][] values, ByteBuffer trailer) {
        int[] irregular = new int[trailer.getInt()];
        Arrays.setAll(irregular, m -> trailer.getInt());
        String[][] words = new String[values.length][];
        while (trailer.hasRemaining()) {
            int column = trailer.getInt();
            words[column] = new String[trailer.getInt()];
            for (int w = 0; w < words[column].length; w++) {
                char[] letters = new char[trailer.getInt()];
                for (int i = 0; i < letters.length; i++) {
                    letters[i] = trailer.getChar();
                }
                words[column][w] = new String(letters);
            }
        }
        return new Cells(values, words, irregular, true);
    }

    private ByteBuffer fill(ByteBuffer buffer, long position) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException("it is cut short");
            }
        }
        return buffer.flip();
    }

    private ByteBuffer borrow() {
        ByteBuffer spare = buffers.poll();
        return spare != null ? spare : ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.nativeOrder());
    }

    /** Interrupting a thread closes the channel that it uses. */
    private static CancellationException interrupted() {
        return new CancellationException("The analysis was interrupted.");
    }

    void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // Nothing in it is needed any more, and a failure to flush it must not cost the result.
            channel = null;
        }
    }
}
