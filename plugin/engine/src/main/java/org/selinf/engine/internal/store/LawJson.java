package org.selinf.engine.internal.store;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Projection;
import org.selinf.engine.internal.select.Scores;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.select.Targets;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.run.Limits;

/**
 * The part of a model that inference works from. The shapes of its arrays follow from the description, so the arrays
 * themselves are stored bare, in the order in which they are visited here.
 */
final class LawJson {
    private LawJson() {}

    static JsonObject write(Model model, NumberWriter numbers) {
        JsonObject json = new JsonObject();
        json.add("columns", Fields.array(model.columns()));
        json.add("predictors", Fields.array(model.predictors()));
        json.add("targets", Fields.array(model.targets().list(), target -> {
            JsonObject each = new JsonObject();
            each.addProperty("predictor", target.column());
            each.addProperty("length", target.length());
            Fields.put(each, "estimate", target.estimate());
            Fields.put(each, "std_error", target.stdError());
            numbers.add(target.direction());
            return each;
        }));
        json.add("warnings", Fields.array(model.targets().warnings()));
        if (model.event() instanceof Event.LassoEvent lasso) {
            numbers.add(lasso.magnitudes(), lasso.offsets());
            numbers.add(lasso.rows());
            numbers.add(lasso.projection().coefficients());
        } else if (model.event() instanceof Event.StepwiseEvent stepwise) {
            stepwise.steps().forEach(step -> write(step, numbers));
        } else {
            write(((Event.ScreeningEvent) model.event()).scores(), numbers);
        }
        return json;
    }

    private static void write(Scores scores, NumberWriter numbers) {
        numbers.add(scores.projection().coefficients());
        numbers.add(scores.scales(), scores.values());
    }

    static Model read(Fields json, SelectionSummary summary, NumberReader numbers) throws IOException {
        List<String> predictors = json.texts("predictors");
        int size = predictors.size();
        int fixed = size - summary.data().candidates();
        List<Fields> stored = json.objects("targets");
        Fields.require(fixed >= 1 && size <= Limits.COLUMNS + 1, "predictors");
        Fields.require(stored.size() == summary.variables().size() && stored.size() >= fixed - 1, "targets");
        List<Target> targets = new ArrayList<>();
        for (int m = 0; m < stored.size(); m++) {
            Fields each = stored.get(m);
            SelectedVariable variable = summary.variables().get(m);
            boolean always = m < fixed - 1;
            int column = always ? each.integer("predictor", m + 1, m + 1) : each.integer("predictor", fixed, size - 1);
            Fields.require(
                    predictors.get(column).equals(variable.name())
                            && variable.role() == (always ? Role.ALWAYS : Role.SELECTED)
                            && always == (variable.sign() == 0),
                    "variables");
            targets.add(
                    each.has("estimate")
                            ? new Target(
                                    column,
                                    variable.role(),
                                    each.positive("length"),
                                    each.number("estimate"),
                                    each.positive("std_error"),
                                    numbers.vector(size))
                            : new Target(
                                    column,
                                    variable.role(),
                                    each.positive("length"),
                                    Double.NaN,
                                    Double.NaN,
                                    new double[0]));
        }
        int[] chosen = targets.stream().skip(fixed - 1).mapToInt(Target::column).toArray();
        Fields.require(Arrays.stream(chosen).distinct().count() == chosen.length, "targets");
        return new Model(
                summary,
                json.texts("columns"),
                predictors,
                event(summary, chosen, size, numbers),
                new Targets(targets, json.texts("warnings")));
    }

    private static Event event(SelectionSummary summary, int[] chosen, int size, NumberReader numbers)
            throws IOException {
        int[] fixed = Vectors.range(size - summary.data().candidates());
        int[] signs = summary.variables().stream()
                .skip(fixed.length - 1)
                .mapToInt(SelectedVariable::sign)
                .toArray();
        return switch (summary.options().selector()) {
            case LASSO ->
                new Event.LassoEvent(
                        chosen,
                        signs,
                        numbers.vector(chosen.length),
                        numbers.vector(size),
                        numbers.vectors(size, chosen.length),
                        new Projection(fixed, numbers.vectors(fixed.length, size)));
            case STEPWISE -> {
                List<Scores> steps = new ArrayList<>();
                for (int step = 0; step < chosen.length; step++) {
                    steps.add(scores(Vectors.concat(fixed, Arrays.copyOf(chosen, step)), size, numbers));
                }
                yield new Event.StepwiseEvent(chosen, signs, steps);
            }
            case SCREENING -> new Event.ScreeningEvent(chosen, signs, scores(fixed, size, numbers));
        };
    }

    private static Scores scores(int[] set, int size, NumberReader numbers) throws IOException {
        return new Scores(
                new Projection(set, numbers.vectors(set.length, size)), numbers.vector(size), numbers.vector(size));
    }
}
