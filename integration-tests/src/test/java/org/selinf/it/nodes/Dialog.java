package org.selinf.it.nodes;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;

/** Reads KNIME's description of a dialog as its front end does: the data, the updates on opening, and the rules. */
record Dialog(Findings json) {
    /** The keys of the controls that show, in order, after the given changes to the data. */
    List<String> shown(boolean advanced, String changes) {
        Findings data = data(changes);
        return controls()
                .filter(control -> isAdvanced(control) == advanced && isShown(control, data))
                .map(Dialog::key)
                .toList();
    }

    /** The labels of all controls. */
    List<String> titles() {
        return controls()
                .map(control -> json.text("schema", "properties", "model", "properties", key(control), "title"))
                .toList();
    }

    /** A cell of a list of rows has a key such as {@code references/column}. */
    List<String> choices(String key) {
        return json.list("initialUpdates").stream()
                .filter(update -> key(update).equals(key) && update.has("providedOptionName"))
                .flatMap(update -> update.list("values", 0, "value").stream())
                .map(choice -> choice.text("id"))
                .toList();
    }

    /** The values that the dialog opens with, and then the changes. */
    Findings data(String changes) {
        JsonObject data = json.at("data", "model").json().getAsJsonObject().deepCopy();
        json.list("initialUpdates").stream()
                .filter(update -> !update.has("providedOptionName"))
                .forEach(update ->
                        data.add(key(update), update.at("values", 0, "value").json()));
        Findings.parse(changes).json().getAsJsonObject().asMap().forEach(data::add);
        return new Findings(data);
    }

    private Stream<Findings> controls() {
        return json.list("ui_schema", "elements").stream().flatMap(section -> section.list("elements").stream());
    }

    private static String key(Findings scoped) {
        return scoped.text("scope")
                .replaceFirst("#/properties/model/properties/", "")
                .replace("/items/properties", "");
    }

    private static boolean isAdvanced(Findings control) {
        return control.has("options") && control.at("options").has("isAdvanced");
    }

    private static boolean isShown(Findings control, Findings data) {
        return !control.has("rule")
                || holds(control.at("rule", "condition"), data)
                        == control.text("rule", "effect").equals("SHOW");
    }

    private static boolean holds(Findings condition, Findings data) {
        if (!condition.has("type")) {
            return matches(condition.at("schema"), data.text(key(condition)));
        }
        Stream<Findings> parts = condition.list("conditions").stream();
        return switch (condition.text("type")) {
            case "AND" -> parts.allMatch(part -> holds(part, data));
            case "OR" -> parts.anyMatch(part -> holds(part, data));
            default -> throw new AssertionError("An unknown condition: " + condition);
        };
    }

    private static boolean matches(Findings schema, String value) {
        if (schema.has("not")) {
            return !matches(schema.at("not"), value);
        }
        return schema.has("oneOf")
                ? schema.list("oneOf").stream().anyMatch(option -> matches(option, value))
                : schema.text("const").equals(value);
    }
}
