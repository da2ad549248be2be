package org.selinf.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.selinf.engine.internal.predict.PredictionInputs;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.store.KnimeModelFile;
import org.selinf.engine.internal.store.ModelFile;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

/** A selection with all that inference needs, its settings and a fingerprint of the data, but no rows. Immutable. */
public final class SelectionModel {
    /** The format that {@link #write} writes, and the newest that {@link #read} reads. */
    public static final int FORMAT_VERSION = ModelFile.VERSION;

    private final Model model;

    SelectionModel(Model model) {
        this.model = model;
    }

    /**
     * Reads a model of this or any earlier format version, also from a file of KNIME's Model Writer, and leaves the
     * stream open.
     *
     * @throws InputException if it is not a model, is damaged, or comes from a newer release
     */
    public static SelectionModel read(InputStream in) throws IOException {
        try {
            return new SelectionModel(KnimeModelFile.readWrappedOrPlain(in));
        } catch (OutOfMemoryError e) {
            throw Heap.exhausted(e);
        }
    }

    /**
     * Writes the model, and leaves the stream open.
     *
     * @throws InputException if it is larger than {@link Limits#MODEL_BYTES}
     */
    public void write(OutputStream out) throws IOException {
        ModelFile.write(model, out);
    }

    public SelectionSummary summary() {
        return model.summary();
    }

    /** What prediction needs of a table, and gives; empty for a model of format version 1, which cannot predict. */
    public Optional<PredictionSpec> predictionSpec() {
        return PredictionInputs.spec(model);
    }

    Model model() {
        return model;
    }
}
