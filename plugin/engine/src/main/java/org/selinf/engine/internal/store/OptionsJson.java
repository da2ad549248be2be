package org.selinf.engine.internal.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.ToNumberPolicy;
import java.util.LinkedHashMap;
import java.util.Map;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;

/** The settings as the user gave them, under the keys that they declare. An automatic one is left out. */
final class OptionsJson {
    private static final Gson GSON = new GsonBuilder()
            .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
            .create();

    private OptionsJson() {}

    static JsonElement write(SelectionOptions options) {
        return GSON.toJsonTree(options.toMap());
    }

    static SelectionOptions read(Fields json) {
        Map<String, Object> stored = new LinkedHashMap<>();
        json.json().asMap().forEach((key, value) -> stored.put(key, plain(value, key)));
        try {
            return SelectionOptions.fromMap(stored);
        } catch (InputException e) {
            throw Fields.damaged("its settings are wrong (" + e.getMessage() + ")");
        }
    }

    private static Object plain(JsonElement value, String key) {
        Fields.require(!value.isJsonNull(), key);
        return GSON.fromJson(value, Object.class);
    }
}
