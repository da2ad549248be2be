package org.selinf.engine.internal.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.DoubleUnaryOperator;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.InputException;

/**
 * The family of the response, and how its raw cells become y: centred for Gaussian, 0 and 1 for logistic.
 *
 * @param mean what was subtracted from a Gaussian response
 * @param orientation −1 if the event is the first class in sorted order, else 1
 */
record ResponseCoding(
        Family family, Optional<String> event, DoubleUnaryOperator toResponse, double mean, int orientation) {
    /**
     * Decides the coding.
     *
     * @param values up to three of the distinct raw values
     * @param levels null for a numeric column
     */
    static ResponseCoding of(SelectionOptions options, Moments moments, SortedSet<Double> values, Levels levels) {
        String target = "The target " + Names.quote(options.response());
        if (moments.isConstant()) {
            throw new InputException(
                    target + " is constant: it has the same value in every row used, so there is nothing to explain.");
        }
        if (levels != null && levels.size() > 2) {
            throw tooManyClasses(options.response(), levels);
        }
        Family family = options.family().orElse(values.size() == 2 ? Family.LOGISTIC : Family.GAUSSIAN);
        if (family == Family.GAUSSIAN) {
            if (options.event().isPresent()) {
                throw new InputException(target + " has more than two values, so an event class does not apply.");
            }
            return new ResponseCoding(
                    family, Optional.empty(), moments.requireOrdinary(options.response())::centre, moments.mean(), 1);
        }
        if (values.size() > 2) {
            throw new InputException(target + " has more than two values, among them "
                    + Names.list(values.stream().map(ResponseCoding::label).toList())
                    + ", but the logistic family needs two classes.");
        }
        if (options.sigma().isPresent()) {
            throw new InputException(
                    target
                            + " has two classes, so sigma does not apply. Leave sigma automatic, or choose the gaussian family.");
        }
        Map<String, Double> classes = new LinkedHashMap<>();
        if (levels == null) {
            values.forEach(value -> classes.put(label(value), value));
        } else {
            levels.sorted().forEach(level -> classes.put(level, (double) levels.code(level)));
        }
        List<String> labels = List.copyOf(classes.keySet());
        String event = options.event()
                .map(wanted -> match(wanted, labels, levels == null, target))
                .orElse(labels.get(1));
        double eventCell = classes.get(event);
        return new ResponseCoding(
                family, Optional.of(event), cell -> cell == eventCell ? 1 : 0, 0, event.equals(labels.get(1)) ? 1 : -1);
    }

    static InputException tooManyClasses(String name, Levels levels) {
        return new InputException(
                "The target " + Names.quote(name) + " has more than two classes: " + Names.list(levels.sorted())
                        + ". It must hold numbers or exactly two classes; merge some, or filter the rows.");
    }

    private static String match(String wanted, List<String> labels, boolean numeric, String target) {
        if (labels.contains(wanted)) {
            return wanted;
        }
        String spelled = numeric ? respell(wanted) : wanted.strip();
        List<String> alike = labels.stream().filter(spelled::equalsIgnoreCase).toList();
        if (alike.size() != 1) {
            throw new InputException(
                    target + " has no class " + Names.quote(wanted) + ". Its classes are " + Names.list(labels) + ".");
        }
        return alike.get(0);
    }

    private static String respell(String number) {
        try {
            return label(Double.parseDouble(number));
        } catch (NumberFormatException e) {
            return number;
        }
    }

    private static String label(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
