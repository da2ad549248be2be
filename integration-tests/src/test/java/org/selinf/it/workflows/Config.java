package org.selinf.it.workflows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A tree of settings, in the order and with the types that KNIME stores. */
final class Config {
    private static final Map<Class<?>, String> TYPES = Map.of(
            String.class, "xstring",
            Boolean.class, "xboolean",
            Character.class, "xchar",
            Short.class, "xshort",
            Integer.class, "xint",
            Long.class, "xlong",
            Double.class, "xdouble");

    private final Map<String, Object> entries = new LinkedHashMap<>();

    static Config of(String key, Object value) {
        return new Config().with(key, value);
    }

    /** Adds a key. Its value is a string or null, a boxed primitive, a {@code Config}, or a list of one of those. */
    Config with(String key, Object value) {
        if (entries.containsKey(key)) {
            throw new IllegalArgumentException("'" + key + "' is there already");
        }
        entries.put(key, value instanceof List<?> list ? array(list) : value);
        return this;
    }

    /** Changes a value. KNIME would pass over a misspelt key in silence, so the key and its type must be there. */
    Config set(String key, Object value) {
        Object stored = value instanceof List<?> list ? array(list) : value;
        if (!stored.getClass().isInstance(entries.get(key))) {
            throw new IllegalArgumentException(
                    "No " + value.getClass().getSimpleName() + " '" + key + "' among " + entries.keySet());
        }
        entries.put(key, stored);
        return this;
    }

    /** The subtree at {@code key}, which is added if it is absent. */
    Config child(String key) {
        return (Config) entries.computeIfAbsent(key, absent -> new Config());
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** The text of a file with the given name. */
    String toXml(String fileName) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<config xmlns=\"http://www.knime.org/2008/09/XMLConfig\" key=\"" + fileName + "\">\n");
        appendEntries(xml, "    ");
        return xml.append("</config>\n").toString();
    }

    private void appendEntries(StringBuilder xml, String indent) {
        entries.forEach((key, value) -> {
            if (value instanceof Config child) {
                xml.append(indent + "<config key=\"" + attribute(key) + "\">\n");
                child.appendEntries(xml, indent + "    ");
                xml.append(indent + "</config>\n");
            } else {
                xml.append(indent + "<entry key=\"" + attribute(key) + "\" " + typeAndValue(value) + "/>\n");
            }
        });
    }

    private static String typeAndValue(Object value) {
        if (value == null) {
            return "type=\"xstring\" isnull=\"true\" value=\"\"";
        }
        String type =
                Objects.requireNonNull(TYPES.get(value.getClass()), () -> "KNIME cannot store " + value.getClass());
        return "type=\"" + type + "\" value=\"" + attribute(value.toString()) + "\"";
    }

    private static Config array(List<?> values) {
        Config array = of("array-size", values.size());
        for (int i = 0; i < values.size(); i++) {
            array.with(Integer.toString(i), values.get(i));
        }
        return array;
    }

    /** KNIME writes a control character as {@code %%} and five digits, and so also a {@code %} before another. */
    private static String attribute(String text) {
        StringBuilder coded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean special = next < ' ' || text.startsWith("%%", i);
            coded.append(special ? String.format(Locale.ROOT, "%%%%%05d", (int) next) : String.valueOf(next));
        }
        return escape(coded.toString());
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
