package org.selinf.engine.internal.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selinf.engine.internal.data.ColumnCoding;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.JointFit;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.select.Targets;
import org.selinf.engine.options.Factors;
import org.selinf.engine.result.Role;
import org.selinf.engine.result.SelectedVariable;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.run.Limits;
import org.selinf.engine.table.ColumnType;

/**
 * The part of a model that inference and prediction work from. The shapes of its arrays follow from the description, so the
 * arrays themselves are stored bare, in the order in which they are visited here: the targets', the event's, and the joint
 * fit's. A model that was read from format version 1 has no joint fit, and is written again without one.
 */
final class LawJson {
    private LawJson() {}

    static JsonObject write(Model model, NumberWriter numbers) {
        JsonObject json = new JsonObject();
        json.add("columns", Fields.array(model.columns()));
        json.add("predictors", Fields.array(model.predictors()));
        json.addProperty("weight", model.weight());
        json.add("codings", Fields.array(model.codings(), LawJson::write));
        json.add("targets", Fields.array(model.targets().list(), target -> TargetJson.write(target, numbers)));
        json.add("warnings", Fields.array(model.targets().warnings()));
        json.add("event", EventJson.write(model.event(), numbers));
        model.targets()
                .joint()
                .ifPresent(joint -> json.add(
                        "joint", TargetJson.write(joint, model.targets().list(), numbers)));
        return json;
    }

    static Model read(Fields json, SelectionSummary summary, int version, NumberReader numbers) throws IOException {
        List<String> predictors = json.texts("predictors");
        int size = predictors.size();
        int fixed = size - summary.data().candidates();
        Fields.require(fixed >= 1 && size <= Limits.COLUMNS + 1, "predictors");
        int[] chosen = chosen(summary.variables(), predictors, fixed);
        List<Fields> stored = json.objects("targets");
        Fields.require(
                version > 1
                        ? stored.size() < size
                        : stored.size() == summary.variables().size(),
                "targets");
        Optional<Fields> shape = version > 1 ? Optional.of(json.object("event")) : Optional.empty();
        int followed = EventJson.followed(shape, summary, size);
        List<Target> targets = new ArrayList<>();
        for (int m = 0; m < stored.size(); m++) {
            Fields each = stored.get(m);
            String column = version > 1
                    ? each.text("column")
                    : summary.variables().get(m).column();
            targets.add(TargetJson.read(each, column, predictors, fixed, followed, numbers));
        }
        Fields.require(
                targets.stream()
                                .map(Target::column)
                                .filter(column -> column > 0)
                                .distinct()
                                .count()
                        == targets.size(),
                "targets");
        Event event = new EventJson(summary, chosen, size, followed, numbers).read(shape);
        List<ColumnCoding> codings =
                json.anyObjects("codings").stream().map(LawJson::coding).toList();
        Optional<JointFit> joint = json.has("joint")
                ? Optional.of(TargetJson.read(json.object("joint"), targets, predictors, fixed, followed, numbers))
                : Optional.empty();
        Fields.require(joint.isPresent() || summary.tuning().conventions().factors() == Factors.LEVELS, "joint");
        joint.ifPresent(fit -> requireCoded(fit, codings));
        joint.ifPresent(
                fit -> Fields.require(fit.members().size() < summary.data().rowsUsed(), "rows_used"));
        return new Model(
                summary,
                json.texts("columns"),
                predictors,
                version > 1 ? json.positive("weight") : summary.data().rowsUsed(),
                codings,
                event,
                new Targets(targets, json.texts("warnings"), joint));
    }

    /** The design columns of the selected variables. */
    private static int[] chosen(List<SelectedVariable> variables, List<String> predictors, int fixed) {
        Fields.require(variables.size() >= fixed - 1, "variables");
        int[] columns = new int[variables.size()];
        for (int m = 0; m < columns.length; m++) {
            SelectedVariable variable = variables.get(m);
            boolean always = m < fixed - 1;
            columns[m] = predictors.lastIndexOf(variable.name());
            Fields.require(
                    (always ? columns[m] == m + 1 : columns[m] >= fixed)
                            && variable.role() == (always ? Role.ALWAYS : Role.SELECTED)
                            && always == (variable.sign() == 0),
                    "variables");
        }
        Fields.require(Arrays.stream(columns).distinct().count() == columns.length, "variables");
        return Arrays.copyOfRange(columns, fixed - 1, columns.length);
    }

    private static void requireCoded(JointFit fit, List<ColumnCoding> codings) {
        Map<String, ColumnType> types = new HashMap<>();
        codings.forEach(coding -> types.put(coding.name(), coding.type()));
        fit.members().stream()
                .skip(1)
                .map(Target::predictor)
                .forEach(predictor -> Fields.require(
                        types.get(predictor.column())
                                        == (predictor.level().isPresent() ? ColumnType.TEXT : ColumnType.NUMBER)
                                || types.containsKey(predictor.column())
                                        && predictor.level().equals(Optional.of(Predictor.Level.OF_MISSING)),
                        "codings"));
    }

    private static JsonElement write(ColumnCoding coding) {
        JsonObject json = new JsonObject();
        json.addProperty("name", coding.name());
        if (coding instanceof ColumnCoding.Text text) {
            json.add("levels", Fields.array(text.levels()));
            text.reference().ifPresent(level -> json.addProperty("reference", level));
        } else if (coding instanceof ColumnCoding.Numbers range) {
            json.addProperty("low", range.low());
            json.addProperty("high", range.high());
        }
        return json;
    }

    private static ColumnCoding coding(Fields json) {
        return json.has("levels")
                ? new ColumnCoding.Text(
                        json.text("name"),
                        json.texts("levels").stream().sorted().toList(),
                        json.optionalText("reference"))
                : new ColumnCoding.Numbers(json.text("name"), json.number("low"), json.number("high"));
    }
}
