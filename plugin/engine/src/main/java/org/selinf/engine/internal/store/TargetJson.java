package org.selinf.engine.internal.store;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.select.JointFit;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.result.Role;

/** Targets, one by one and as a joint fit. */
final class TargetJson {
    private TargetJson() {}

    static JsonObject write(Target target, NumberWriter numbers) {
        Predictor predictor = target.predictor();
        JsonObject json = new JsonObject();
        json.addProperty("predictor", target.column());
        json.addProperty("column", predictor.column());
        predictor.level().ifPresent(level -> {
            json.addProperty("level", level.value());
            level.reference().ifPresent(reference -> json.addProperty("reference", reference));
            json.addProperty("grouped", level.grouped());
        });
        json.addProperty("mean", predictor.mean());
        json.addProperty("length", predictor.length());
        Fields.put(json, "estimate", target.estimate());
        Fields.put(json, "std_error", target.stdError());
        numbers.add(target.direction());
        return json;
    }

    /** Format version 1 has no means or levels, which only prediction and whole columns need. */
    static Target read(
            Fields json, String tableColumn, List<String> predictors, int fixed, int followed, NumberReader numbers)
            throws IOException {
        int column = json.integer("predictor", 0, predictors.size() - 1);
        Predictor predictor = new Predictor(
                predictors.get(column),
                tableColumn,
                json.optionalText("level")
                        .map(value ->
                                new Predictor.Level(value, json.optionalText("reference"), json.flag("grouped"), 0, 0)),
                json.optional("mean").orElse(0),
                json.positive("length"));
        Role role = column < fixed ? Role.ALWAYS : Role.SELECTED;
        return json.has("estimate")
                ? new Target(
                        column,
                        predictor,
                        role,
                        json.number("estimate"),
                        json.positive("std_error"),
                        numbers.vector(followed))
                : Target.missing(column, predictor, role);
    }

    /** A member that is one of the targets is stored as its position among them. */
    static JsonObject write(JointFit joint, List<Target> targets, NumberWriter numbers) {
        JsonObject json = new JsonObject();
        json.add("members", Fields.array(joint.members(), member -> {
            int position = targets.indexOf(member);
            if (position < 0) {
                return write(member, numbers);
            }
            JsonObject link = new JsonObject();
            link.addProperty("target", position);
            return link;
        }));
        json.addProperty("response_mean", joint.responseMean());
        json.addProperty("loss", joint.loss());
        numbers.add(joint.covariance());
        numbers.add(joint.inverse());
        return json;
    }

    static JointFit read(
            Fields json, List<Target> targets, List<String> predictors, int fixed, int followed, NumberReader numbers)
            throws IOException {
        List<Target> members = new ArrayList<>();
        for (Fields each : json.objects("members")) {
            members.add(
                    each.has("target")
                            ? targets.get(each.integer("target", 0, targets.size() - 1))
                            : read(each, each.text("column"), predictors, fixed, followed, numbers));
        }
        Fields.require(
                !members.isEmpty()
                        && members.get(0).column() == 0
                        && members.stream().allMatch(Target::exists)
                        && targets.stream().filter(Target::exists).allMatch(members::contains),
                "members");
        int size = members.size();
        return new JointFit(
                members,
                numbers.vectors(size, size),
                numbers.vectors(size, size),
                json.number("response_mean"),
                json.number("loss"));
    }
}
