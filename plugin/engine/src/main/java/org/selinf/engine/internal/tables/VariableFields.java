package org.selinf.engine.internal.tables;

import static org.selinf.engine.internal.tables.Field.number;
import static org.selinf.engine.internal.tables.Field.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.selinf.engine.internal.wording.Effect;
import org.selinf.engine.internal.wording.Method;
import org.selinf.engine.internal.wording.ResponseWording;
import org.selinf.engine.internal.wording.SafeText;

/** The columns of the tables with one row per variable. A key or a label means the same in each of them. */
public final class VariableFields {
    private static final Field<Effect> VARIABLE =
            text("variable", "Variable", r -> r.variable().name());
    private static final Field<Effect> ROLE =
            text("role", "Role", r -> SafeText.of(r.variable().role()));
    private static final Field<Effect> VERDICT =
            text("verdict", "Verdict", r -> r.verdict().label());
    private static final Field<Effect> VALUE =
            number("mle", "Coeff.", r -> r.selective().value());
    private static final Field<Effect> STD_ERROR =
            number("mle_std_error", "Std. Err.", r -> r.selective().stdError());
    private static final Field<Effect> LOWER =
            number("lower", "CI Lower", r -> r.selective().lower());
    private static final Field<Effect> UPPER =
            number("upper", "CI Upper", r -> r.selective().upper());
    private static final Field<Effect> P =
            number("p_value", "P-Value", r -> r.selective().pValue());
    private static final Field<Effect> HOLM =
            number("holm_p_value", "P-Value (Holm)", r -> r.selective().holmPValue());
    private static final Field<Effect> BH =
            number("bh_p_value", "P-Value (BH)", r -> r.selective().bhPValue());
    private static final Field<Effect> NAIVE_VALUE =
            number("estimate", "Naive Coeff.", r -> r.naive().value());
    private static final Field<Effect> NAIVE_STD_ERROR =
            number("std_error", "Naive Std. Err.", r -> r.naive().stdError());
    private static final Field<Effect> NAIVE_LOWER =
            number("naive_lower", "Naive CI Lower", r -> r.naive().lower());
    private static final Field<Effect> NAIVE_UPPER =
            number("naive_upper", "Naive CI Upper", r -> r.naive().upper());
    private static final Field<Effect> NAIVE_P =
            number("naive_p_value", "Naive P-Value", r -> r.naive().pValue());
    private static final Field<Effect> NAIVE_HOLM =
            number("naive_holm_p_value", "Naive P-Value (Holm)", r -> r.naive().holmPValue());
    private static final Field<Effect> NAIVE_BH =
            number("naive_bh_p_value", "Naive P-Value (BH)", r -> r.naive().bhPValue());

    private static final List<Field<Effect>> ORIGIN = List.of(
            text("column", "Column", r -> r.variable().column()),
            Field.optionalText("reference", "Reference", r -> r.variable().reference()));
    private static final Field<Effect> COLUMN_P =
            number("column_p_value", "P-Value (Column)", r -> r.variable().columnPValue());
    private static final Field<Effect> FREQUENCY = number(
            "selection_frequency", "Selection Frequency", r -> r.variable().selectionFrequency());

    public static final List<Field<Effect>> PIVOT = withDetails(
            List.of(VARIABLE, VALUE, LOWER, UPPER, P, VERDICT, NAIVE_VALUE, NAIVE_LOWER, NAIVE_UPPER, NAIVE_P));

    public static final List<Field<Effect>> MLE = withRatios(
            List.of(VARIABLE, VALUE, STD_ERROR, NAIVE_VALUE, NAIVE_STD_ERROR, ROLE),
            Field.joined(ORIGIN, List.of(FREQUENCY)),
            false);

    public static final List<Field<Effect>> INFERENCE = withDetails(List.of(
            VARIABLE,
            NAIVE_VALUE,
            NAIVE_STD_ERROR,
            NAIVE_LOWER,
            NAIVE_UPPER,
            NAIVE_P,
            VALUE,
            STD_ERROR,
            LOWER,
            UPPER,
            P,
            VERDICT));

    private VariableFields() {}

    private static List<Field<Effect>> withDetails(List<Field<Effect>> main) {
        return withRatios(
                Field.joined(main, List.of(ROLE, HOLM, BH, NAIVE_HOLM, NAIVE_BH)),
                Field.joined(ORIGIN, List.of(COLUMN_P, FREQUENCY)),
                true);
    }

    /** The oldest ratio keeps its released place before {@code later}; the others go last, where a new family's can follow. */
    private static List<Field<Effect>> withRatios(List<Field<Effect>> first, List<Field<Effect>> later, boolean ends) {
        List<String> names = ResponseWording.allRatios();
        List<Field<Effect>> all = new ArrayList<>(first);
        all.addAll(ratios(names.get(0), ends));
        all.addAll(later);
        names.stream().skip(1).forEach(name -> all.addAll(ratios(name, ends)));
        return List.copyOf(all);
    }

    private static List<Field<Effect>> ratios(String name, boolean ends) {
        List<Field<Effect>> fields = new ArrayList<>();
        for (Method method : Method.values()) {
            String words = (method == Method.NAIVE ? "naive " : "") + name;
            fields.add(ratio(name, words, r -> method.of(r).value()));
            if (ends) {
                fields.add(ratio(name, words + " lower", r -> method.of(r).lower()));
                fields.add(ratio(name, words + " upper", r -> method.of(r).upper()));
            }
        }
        return fields;
    }

    /** Missing in a result whose ratio has another name. */
    private static Field<Effect> ratio(String name, String words, ToDoubleFunction<Effect> coefficient) {
        return number(
                words.replace(' ', '_'),
                Stream.of(words.split(" ")).map(SafeText::capitalised).collect(Collectors.joining(" ")),
                r -> r.ratioName().equals(Optional.of(name)) ? r.ratio(coefficient.applyAsDouble(r)) : Double.NaN);
    }
}
