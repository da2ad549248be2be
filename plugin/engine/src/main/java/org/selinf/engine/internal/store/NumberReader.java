package org.selinf.engine.internal.store;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.selinf.engine.run.Limits;

/** Reads back what a {@link NumberWriter} wrote. Memory is taken only as the bytes arrive. */
final class NumberReader {
    private final InputStream in;
    private long total;

    NumberReader(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    double[] vector(int length) throws IOException {
        total += (long) Double.BYTES * length;
        if (total > Limits.MODEL_BYTES) {
            throw Fields.damaged("it is larger than the limit of " + (Limits.MODEL_BYTES >> 20) + " MB");
        }
        byte[] bytes = in.readNBytes(Double.BYTES * length);
        if (bytes.length < Double.BYTES * length) {
            throw new EOFException();
        }
        double[] values = new double[length];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
        Fields.require(Arrays.stream(values).allMatch(Double::isFinite), "numbers.bin");
        return values;
    }

    double[][] vectors(int count, int length) throws IOException {
        double[][] vectors = new double[count][];
        for (int i = 0; i < count; i++) {
            vectors[i] = vector(length);
        }
        return vectors;
    }

    /** Reaching the end is what makes the zip compare its checksum. */
    void requireEnd() throws IOException {
        Fields.require(in.read() < 0, "numbers.bin");
    }
}
