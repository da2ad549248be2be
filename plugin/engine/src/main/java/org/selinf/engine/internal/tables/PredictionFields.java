package org.selinf.engine.internal.tables;

import static org.selinf.engine.internal.tables.Field.number;
import static org.selinf.engine.internal.tables.Field.text;
import static org.selinf.engine.internal.tables.Field.wide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.selinf.engine.result.EquationTerm;
import org.selinf.engine.result.FitCheck;
import org.selinf.engine.result.Prediction;
import org.selinf.engine.result.PredictionSpec;
import org.selinf.engine.result.PredictionSummary;

/** The columns of the tables about predictions. */
public final class PredictionFields {
    public static final List<Field<EquationTerm>> EQUATION = List.of(
            text("variable", "Variable", EquationTerm::name),
            number("coefficient", "Coeff.", EquationTerm::estimate),
            number("std_error", "Std. Err.", EquationTerm::stdError));

    public static final List<Field<PredictionSummary>> SUMMARY = List.of(
            text("response", "Target", s -> s.spec().target()),
            number("level", "Level", PredictionSummary::level),
            wide("rows", "Rows", s -> OptionalLong.of(s.rows())),
            wide("rows_missing", "Rows Missing", s -> OptionalLong.of(s.missing())),
            wide(
                    "rows_checked",
                    "Rows Checked",
                    s -> OptionalLong.of(s.fit().map(FitCheck::rows).orElse(0L))),
            fit("rmse", "RMSE", FitCheck::rootMeanSquaredError),
            fit("explained", "Explained", FitCheck::explained),
            fit("share_inside", "Share Inside", FitCheck::shareInside),
            fit("accuracy", "Accuracy", FitCheck::accuracy),
            fit("concordance", "Concordance", FitCheck::concordance));

    private PredictionFields() {}

    private static Field<PredictionSummary> fit(String key, String label, Function<FitCheck, Double> figure) {
        return number(key, label, s -> s.fit().map(figure).orElse(Double.NaN));
    }

    /** Those that are added to each row. Their labels follow KNIME's own predictors, so that its scorers read them. */
    public static List<Field<Prediction>> of(PredictionSpec spec, boolean bothClasses) {
        String about = " (" + spec.target() + ")";
        return switch (spec.kind()) {
            case NUMBER ->
                Field.joined(
                        mean(about),
                        List.of(
                                number("new_lower", "New Lower" + about, Prediction::newLower),
                                number("new_upper", "New Upper" + about, Prediction::newUpper)));
            case COUNT, HAZARD_RATIO -> mean(about);
            case PROBABILITY -> classes(spec, bothClasses);
        };
    }

    private static List<Field<Prediction>> mean(String about) {
        return Field.joined(List.of(number("prediction", "Prediction" + about, Prediction::value)), ends(about));
    }

    private static List<Field<Prediction>> ends(String about) {
        return List.of(
                number("lower", "CI Lower" + about, Prediction::lower),
                number("upper", "CI Upper" + about, Prediction::upper));
    }

    private static List<Field<Prediction>> classes(PredictionSpec spec, boolean both) {
        List<Field<Prediction>> fields = new ArrayList<>();
        String event = aboutClass(spec, spec.event());
        fields.add(number("prediction", "P" + event, Prediction::value));
        if (both) {
            fields.add(number("other_probability", "P" + aboutClass(spec, spec.nonEvent()), p -> 1 - p.value()));
        }
        fields.addAll(ends(event));
        fields.add(Field.optionalText("class", "Prediction (" + spec.target() + ")", Prediction::predictedClass));
        return List.copyOf(fields);
    }

    private static String aboutClass(PredictionSpec spec, Optional<String> name) {
        return " (" + spec.target() + "="
                + name.orElseThrow(() ->
                        new IllegalArgumentException("The columns of a probability need the names of the classes."))
                + ")";
    }
}
