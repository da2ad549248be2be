package org.selinf.engine.internal.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.selinf.engine.run.InputException;

/** A JSON object read with checks, so that whatever is wrong with it is reported as damage to a named field. */
record Fields(JsonObject json) {
    static Fields of(JsonElement element, String name) {
        require(element.isJsonObject(), name);
        return new Fields(element.getAsJsonObject());
    }

    static InputException damaged(String how) {
        return new InputException("The selection model is damaged: " + how + ". Run the selection again.");
    }

    static void require(boolean holds, String name) {
        if (!holds) {
            throw damaged("'" + name + "' is missing or wrong");
        }
    }

    static String spelling(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    static <T> JsonArray array(List<T> values, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        values.forEach(value -> array.add(convert.apply(value)));
        return array;
    }

    static JsonArray array(List<String> texts) {
        return array(texts, JsonPrimitive::new);
    }

    /** Writes a number unless it is NaN. */
    static void put(JsonObject json, String name, double value) {
        if (!Double.isNaN(value)) {
            json.addProperty(name, value);
        }
    }

    boolean has(String name) {
        return json.has(name);
    }

    Fields object(String name) {
        require(has(name), name);
        return of(json.get(name), name);
    }

    <T> List<T> list(String name, Function<JsonElement, T> convert) {
        require(has(name) && json.get(name).isJsonArray(), name);
        return json.getAsJsonArray(name).asList().stream().map(convert).toList();
    }

    List<Fields> objects(String name) {
        return list(name, element -> of(element, name));
    }

    List<String> texts(String name) {
        return list(name, element -> text(element, name));
    }

    String text(String name) {
        return text(json.get(name), name);
    }

    private static String text(JsonElement element, String name) {
        require(element instanceof JsonPrimitive primitive && primitive.isString(), name);
        return element.getAsString();
    }

    static double number(JsonElement element, String name) {
        require(
                element instanceof JsonPrimitive primitive
                        && primitive.isNumber()
                        && Double.isFinite(primitive.getAsDouble()),
                name);
        return element.getAsDouble();
    }

    double number(String name) {
        return number(json.get(name), name);
    }

    Optional<String> optionalText(String name) {
        return has(name) ? Optional.of(text(name)) : Optional.empty();
    }

    boolean flag(String name) {
        require(json.get(name) instanceof JsonPrimitive primitive && primitive.isBoolean(), name);
        return json.get(name).getAsBoolean();
    }

    /** An absent list is empty. */
    List<Fields> anyObjects(String name) {
        return has(name) ? objects(name) : List.of();
    }

    double positive(String name) {
        require(number(name) > 0, name);
        return number(name);
    }

    OptionalDouble optional(String name) {
        return has(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty();
    }

    long whole(String name, long least, long most) {
        number(name);
        require(json.get(name).getAsString().matches("-?\\d{1,19}"), name);
        long value = Long.parseLong(json.get(name).getAsString());
        require(value >= least && value <= most, name);
        return value;
    }

    int integer(String name, int least, int most) {
        return (int) whole(name, least, most);
    }

    <E extends Enum<E>> E choice(String name, Class<E> type) {
        String text = text(name);
        Optional<E> found = Arrays.stream(type.getEnumConstants())
                .filter(value -> spelling(value).equals(text))
                .findFirst();
        require(found.isPresent(), name);
        return found.get();
    }
}
