package org.selinf.engine.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects arrays, and writes them one after another as big-endian doubles. */
final class NumberWriter {
    private final List<double[]> arrays = new ArrayList<>();

    void add(double[]... more) {
        arrays.addAll(Arrays.asList(more));
    }

    long bytes() {
        return Double.BYTES * arrays.stream().mapToLong(array -> array.length).sum();
    }

    void writeTo(OutputStream out) throws IOException {
        for (double[] array : arrays) {
            ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * array.length);
            buffer.asDoubleBuffer().put(array);
            out.write(buffer.array());
        }
    }
}
