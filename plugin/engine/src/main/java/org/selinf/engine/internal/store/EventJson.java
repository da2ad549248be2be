package org.selinf.engine.internal.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.fit.Fit;
import org.selinf.engine.internal.fit.Penalty;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Face;
import org.selinf.engine.internal.select.LassoSolution;
import org.selinf.engine.internal.select.Projection;
import org.selinf.engine.internal.select.Scores;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;

/**
 * A selection event: its arrays, and what their shapes need beyond the summary.
 *
 * @param size the columns of the design
 * @param followed the length of a direction
 */
record EventJson(SelectionSummary summary, int[] chosen, int size, int followed, NumberReader numbers) {
    static JsonObject write(Event event, NumberWriter numbers) {
        JsonObject json = new JsonObject();
        if (event instanceof Event.LassoEvent lasso) {
            numbers.add(lasso.magnitudes(), lasso.offsets());
            numbers.add(lasso.rows());
            numbers.add(lasso.projection().coefficients());
            numbers.add(lasso.lambdas());
        } else if (event instanceof Event.MatchedEvent matched) {
            json.add(
                    "basis", Fields.array(Arrays.stream(matched.basis()).boxed().toList(), JsonPrimitive::new));
            json.addProperty("narrow", matched.narrow());
            json.addProperty("faces", matched.faces().size());
            LassoSolution solution = matched.solution();
            numbers.add(
                    solution.fit().coefficients(),
                    solution.scores(),
                    solution.penalty().lambdas(),
                    solution.penalty().omega());
            numbers.add(matched.projection().coefficients());
            numbers.add(matched.whitening());
            matched.faces().forEach(face -> numbers.add(face.normal(), new double[] {face.lower(), face.upper()}));
        } else if (event instanceof Event.StepwiseEvent stepwise) {
            json.addProperty("steps", stepwise.steps().size());
            stepwise.steps().forEach(step -> write(step, numbers));
        } else {
            write(((Event.ScreeningEvent) event).scores(), numbers);
        }
        return json;
    }

    private static void write(Scores scores, NumberWriter numbers) {
        numbers.add(scores.projection().coefficients());
        numbers.add(scores.scales(), scores.values());
    }

    private static boolean isNarrow(Fields json) {
        return json.has("narrow") && json.flag("narrow");
    }

    /** How many columns' scores the event follows. */
    static int followed(Optional<Fields> shape, SelectionSummary summary, int size) {
        if (shape.isEmpty() || !isNarrow(shape.get())) {
            return size;
        }
        Fields.require(
                summary.options().selector() == Selector.LASSO
                        && summary.tuning().conventions().noiseShape() == NoiseShape.MATCHED,
                "narrow");
        return size - summary.data().candidates() + basis(shape.get()).length;
    }

    private static int[] basis(Fields json) {
        return json.list("basis", element -> Fields.number(element, "basis")).stream()
                .mapToInt(Double::intValue)
                .toArray();
    }

    private int[] fixed() {
        return Vectors.range(size - summary.data().candidates());
    }

    private int[] signs() {
        return summary.variables().stream()
                .skip(fixed().length - 1)
                .mapToInt(SelectedVariable::sign)
                .toArray();
    }

    /** {@code shape} is empty in format version 1, which has one λ for all columns, no matched noise and no stop rule. */
    Event read(Optional<Fields> shape) throws IOException {
        return switch (summary.options().selector()) {
            case LASSO ->
                shape.isPresent() && summary.tuning().conventions().noiseShape() == NoiseShape.MATCHED
                        ? matched(shape.get())
                        : lasso(shape.isPresent());
            case STEPWISE ->
                stepwise(shape.map(json -> json.integer("steps", chosen.length, chosen.length + 1))
                        .orElse(chosen.length));
            case SCREENING -> new Event.ScreeningEvent(chosen, signs(), scores(fixed()));
        };
    }

    private Event lasso(boolean ownLambdas) throws IOException {
        return new Event.LassoEvent(
                chosen,
                signs(),
                numbers.vector(chosen.length),
                numbers.vector(size),
                numbers.vectors(size, chosen.length),
                projection(fixed()),
                ownLambdas
                        ? numbers.vector(size)
                        : Vectors.filled(size, summary.tuning().lambda().orElseThrow()),
                summary.options().nonNegative());
    }

    private Event matched(Fields json) throws IOException {
        int[] basis = basis(json);
        Fields.require(Arrays.stream(basis).allMatch(j -> j >= fixed().length && j < size), "basis");
        int[] set = Vectors.concat(fixed(), chosen);
        LassoSolution solution = new LassoSolution(
                new Fit(set, numbers.vector(set.length)),
                numbers.vector(size),
                new Penalty(
                        numbers.vector(size),
                        summary.tuning().ridge().orElseThrow(),
                        numbers.vector(size),
                        fixed().length,
                        summary.options().nonNegative()));
        Projection projection = new Projection(fixed(), numbers.vectors(fixed().length, followed));
        double[][] whitening = numbers.vectors(basis.length, basis.length);
        List<Face> faces = new ArrayList<>();
        for (int count = json.integer("faces", 0, size); count > 0; count--) {
            double[] normal = numbers.vector(basis.length);
            double[] bounds = numbers.vector(2);
            faces.add(new Face(normal, bounds[0], bounds[1]));
        }
        return new Event.MatchedEvent(chosen, signs(), solution, basis, isNarrow(json), projection, whitening, faces);
    }

    private Event stepwise(int count) throws IOException {
        List<Scores> steps = new ArrayList<>();
        for (int step = 0; step < count; step++) {
            steps.add(scores(Vectors.concat(fixed(), Arrays.copyOf(chosen, step))));
        }
        return new Event.StepwiseEvent(chosen, signs(), steps);
    }

    private Projection projection(int[] set) throws IOException {
        return new Projection(set, numbers.vectors(set.length, size));
    }

    private Scores scores(int[] set) throws IOException {
        return new Scores(projection(set), numbers.vector(size), numbers.vector(size));
    }
}
