package org.selinf.benchmarks.peers;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes cells fast enough for gigabytes of them. None needs quotes. */
final class CsvWriter implements Closeable {
    private static final int DECIMALS = 4;
    private static final int UNITS = 10_000;
    private static final int LONGEST_CELL = 64;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 18];
    private int length;

    CsvWriter(OutputStream out) {
        this.out = out;
    }

    void text(String cell) throws IOException {
        makeRoom();
        System.arraycopy(cell.getBytes(US_ASCII), 0, buffer, length, cell.length());
        length += cell.length();
        buffer[length++] = ',';
    }

    /** With four decimals. */
    void number(double value) throws IOException {
        makeRoom();
        buffer[length] = '-';
        length += (int) (Double.doubleToRawLongBits(value) >>> 63);
        long units = (long) (Math.abs(value) * UNITS + 0.5);
        long whole = units / UNITS;
        digits(whole, whole < 10 ? 1 : Long.toString(whole).length());
        buffer[length++] = '.';
        digits(units % UNITS, DECIMALS);
        buffer[length++] = ',';
    }

    private void digits(long value, int count) {
        long rest = value;
        for (int i = count - 1; i >= 0; i--) {
            buffer[length + i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        length += count;
    }

    void endRow() {
        buffer[length - 1] = '\n';
    }

    private void makeRoom() throws IOException {
        if (length + LONGEST_CELL > buffer.length) {
            out.write(buffer, 0, length);
            length = 0;
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            out.write(buffer, 0, length);
        }
    }
}
