package org.selinf.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.Serializable;
import java.util.function.Supplier;
import org.selinf.engine.run.AnalysisException;

/**
 * A value, or the engine's reason for giving none. Thrown in a task, that reason would be retried and wrapped, and the
 * quickest task would decide which of several faults the user hears of.
 */
final class Attempt<T extends Serializable> implements Serializable, KryoSerializable {
    private static final long serialVersionUID = 1L;

    private T value;
    private AnalysisException failure;

    private Attempt() {}

    static <T extends Serializable> Attempt<T> of(Supplier<T> work) {
        Attempt<T> attempt = new Attempt<>();
        try {
            attempt.value = work.get();
        } catch (AnalysisException e) {
            attempt.failure = e;
        }
        return attempt;
    }

    boolean failed() {
        return failure != null;
    }

    T get() {
        if (failed()) {
            throw failure;
        }
        return value;
    }

    @Override
    public void write(Kryo kryo, Output out) {
        byte[] bytes = Bytes.of(this);
        out.writeInt(bytes.length);
        out.writeBytes(bytes);
    }

    @Override
    public void read(Kryo kryo, Input in) {
        Attempt<T> read = Bytes.read(in.readBytes(in.readInt()));
        value = read.value;
        failure = read.failure;
    }
}
