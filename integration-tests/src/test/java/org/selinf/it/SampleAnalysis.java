package org.selinf.it;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.report.Pages;
import org.selinf.engine.report.Plots;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.MemoryTable;

/** A whole analysis of synthetic data. It returns only the JDK's types, so it can be called across class loaders. */
public final class SampleAnalysis implements Callable<Map<String, Object>> {
    private static final int ROWS = 120;

    @Override
    public Map<String, Object> call() throws IOException {
        Execution execution = Execution.withDefaults();
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        RandomizedSelection.select(table(), SelectionOptions.forResponse("outcome"), execution)
                .write(saved);
        SelectionModel model = SelectionModel.read(new ByteArrayInputStream(saved.toByteArray()));
        InferenceResult result = SelectiveInference.infer(model, InferenceOptions.withDefaults(), execution);
        return Map.of(
                "variables", result.variables().toString(),
                "page", Pages.analysis(result),
                "png", Plots.forest(result).png());
    }

    private static MemoryTable table() {
        Random random = new Random(1);
        double[] dose = new double[ROWS];
        double[] noise = new double[ROWS];
        double[] outcome = new double[ROWS];
        for (int row = 0; row < ROWS; row++) {
            dose[row] = random.nextGaussian();
            noise[row] = random.nextGaussian();
            outcome[row] = 2 * dose[row] + random.nextGaussian();
        }
        return MemoryTable.empty()
                .withNumbers("dose", dose)
                .withNumbers("noise", noise)
                .withNumbers("outcome", outcome);
    }
}
