package org.selinf.engine.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * How a setting's value becomes plain data (text, numbers, booleans, lists and maps) and comes back. Reading anything
 * else throws an {@link IllegalArgumentException}.
 */
record StoredForm<T>(Function<T, Object> write, Function<Object, T> read) {
    static final StoredForm<String> TEXT = plain(String.class);
    static final StoredForm<Boolean> FLAG = plain(Boolean.class);
    static final StoredForm<Long> WHOLE = plain(Long.class);
    static final StoredForm<Double> NUMBER =
            new StoredForm<>(value -> value, stored -> as(Number.class, stored).doubleValue());
    static final StoredForm<Perturbation> PERTURBATION = new StoredForm<>(StoredForm::write, StoredForm::perturbation);

    private static <T> StoredForm<T> plain(Class<T> type) {
        return new StoredForm<>(value -> value, stored -> as(type, stored));
    }

    private static <T> T as(Class<T> type, Object stored) {
        if (!type.isInstance(stored)) {
            throw new IllegalArgumentException("not a " + type.getSimpleName());
        }
        return type.cast(stored);
    }

    static <E extends Enum<E>> StoredForm<E> choice(Class<E> type) {
        return new StoredForm<>(
                value -> value.name().toLowerCase(Locale.ROOT),
                stored -> Enum.valueOf(type, as(String.class, stored).toUpperCase(Locale.ROOT)));
    }

    static <T> StoredForm<List<T>> list(StoredForm<T> each) {
        return new StoredForm<>(values -> values.stream().map(each.write).toList(), stored -> {
            List<?> values = as(List.class, stored);
            return values.stream().map(each.read).toList();
        });
    }

    static <T> StoredForm<Map<String, T>> map(StoredForm<T> each) {
        return new StoredForm<>(values -> convert(values, value -> each.write.apply(value)), stored -> {
            Map<?, ?> values = as(Map.class, stored);
            return convert(values, each.read);
        });
    }

    private static <A, B> Map<String, B> convert(Map<?, A> values, Function<? super A, B> each) {
        Map<String, B> converted = new LinkedHashMap<>();
        values.forEach((key, value) -> converted.put(as(String.class, key), each.apply(value)));
        return converted;
    }

    private static Object write(Perturbation perturbation) {
        List<String> names = perturbation.names();
        Map<String, Object> stored = new LinkedHashMap<>();
        stored.put("names", names);
        stored.put(
                "rows",
                IntStream.range(0, perturbation.rowCount())
                        .mapToObj(row -> Map.of(
                                "values",
                                names.stream()
                                        .map(name -> perturbation.value(row, name))
                                        .toList()))
                        .toList());
        return stored;
    }

    private static Perturbation perturbation(Object stored) {
        Map<?, ?> parts = as(Map.class, stored);
        return new Perturbation(
                list(TEXT).read.apply(parts.get("names")),
                list(map(list(NUMBER))).read.apply(parts.get("rows")).stream()
                        .map(row -> row.getOrDefault("values", List.of()).stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                        .toArray(double[][]::new));
    }
}
