package org.selinf.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.selinf.benchmarks.Frame;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.infer.JointEstimate;
import org.selinf.engine.internal.predict.Equation;
import org.selinf.engine.internal.predict.PredictionInputs;
import org.selinf.engine.internal.predict.RowPredictor;
import org.selinf.engine.internal.select.JointFit;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.run.ConvergenceException;
import org.selinf.engine.table.RowCursor;
import org.selinf.engine.table.RowSource;

/** Predictions of held-out rows, by the code behind {@code SelectivePredictor}. */
final class Predictions {
    private Predictions() {}

    static List<Prediction> selective(Model model, RowSource rows, Work work) {
        return of(Equation.of(model, work), rows);
    }

    /** From the plain refit of the selected model, as if that had been fixed beforehand. */
    static List<Prediction> naive(Model model, RowSource rows) {
        JointFit fit = model.targets().joint().orElseThrow();
        JointEstimate plain = new JointEstimate(
                fit.members().stream().mapToDouble(Target::estimate).toArray(), fit.covariance());
        long freedom = model.summary().data().rowsUsed() - fit.members().size();
        double[] means = fit.members().stream()
                .mapToDouble(member -> member.predictor().mean())
                .toArray();
        return of(new Equation(model, fit, plain, 2 * fit.loss() / freedom, false, means), rows);
    }

    private static List<Prediction> of(Equation equation, RowSource rows) {
        RowPredictor predictor = new RowPredictor(
                equation,
                PredictionInputs.spec(equation.model()).orElseThrow(),
                Replications.LEVEL.level(),
                rows.columns());
        List<Prediction> predictions = new ArrayList<>();
        try (RowCursor cursor = rows.open()) {
            while (cursor.next()) {
                predictions.add(predictor.predict(cursor));
            }
        }
        if (predictions.stream().anyMatch(Prediction::isMissing)) {
            throw new ConvergenceException("A row has no prediction.");
        }
        return predictions;
    }

    /** The mean response of each row under a fit of the data, which is for a response less the given centre. */
    static double[] means(Dataset data, Fit fit, double centre, Frame rows) {
        double[] linear = rows.linear(data.design(), fit);
        double[] exposure = rows.numbers().getOrDefault(Frames.EXPOSURE, Vectors.filled(linear.length, 1));
        return IntStream.range(0, linear.length)
                .mapToDouble(i -> exposure[i] * Families.of(data).mean(centre + linear[i]))
                .toArray();
    }
}
