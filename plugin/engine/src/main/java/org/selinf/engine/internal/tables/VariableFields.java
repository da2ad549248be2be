package org.selinf.engine.internal.tables;

import static org.selinf.engine.internal.tables.Field.number;
import static org.selinf.engine.internal.tables.Field.text;

import java.util.List;
import java.util.stream.Stream;
import org.selinf.engine.internal.wording.Effect;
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
    private static final Field<Effect> ODDS =
            number("odds_ratio", "Odds Ratio", r -> r.oddsRatio(r.selective().value()));
    private static final Field<Effect> ODDS_LOWER = number(
            "odds_ratio_lower",
            "Odds Ratio Lower",
            r -> r.oddsRatio(r.selective().lower()));
    private static final Field<Effect> ODDS_UPPER = number(
            "odds_ratio_upper",
            "Odds Ratio Upper",
            r -> r.oddsRatio(r.selective().upper()));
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
    private static final Field<Effect> NAIVE_ODDS = number(
            "naive_odds_ratio", "Naive Odds Ratio", r -> r.oddsRatio(r.naive().value()));
    private static final Field<Effect> NAIVE_ODDS_LOWER = number(
            "naive_odds_ratio_lower",
            "Naive Odds Ratio Lower",
            r -> r.oddsRatio(r.naive().lower()));
    private static final Field<Effect> NAIVE_ODDS_UPPER = number(
            "naive_odds_ratio_upper",
            "Naive Odds Ratio Upper",
            r -> r.oddsRatio(r.naive().upper()));

    public static final List<Field<Effect>> PIVOT = withDetails(
            List.of(VARIABLE, VALUE, LOWER, UPPER, P, VERDICT, NAIVE_VALUE, NAIVE_LOWER, NAIVE_UPPER, NAIVE_P));

    public static final List<Field<Effect>> MLE =
            List.of(VARIABLE, VALUE, STD_ERROR, NAIVE_VALUE, NAIVE_STD_ERROR, ROLE, ODDS, NAIVE_ODDS);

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
        return Stream.concat(
                        main.stream(),
                        Stream.of(
                                ROLE,
                                HOLM,
                                BH,
                                NAIVE_HOLM,
                                NAIVE_BH,
                                ODDS,
                                ODDS_LOWER,
                                ODDS_UPPER,
                                NAIVE_ODDS,
                                NAIVE_ODDS_LOWER,
                                NAIVE_ODDS_UPPER))
                .toList();
    }
}
