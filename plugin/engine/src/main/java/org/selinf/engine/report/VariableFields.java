package org.selinf.engine.report;

import static org.selinf.engine.report.Field.number;
import static org.selinf.engine.report.Field.text;

import java.util.List;
import java.util.stream.Stream;

/** The columns of the tables with one row per variable. A key or a label means the same in each of them. */
final class VariableFields {
    private static final Field<Row> VARIABLE =
            text("variable", "Variable", r -> r.variable().name());
    private static final Field<Row> ROLE =
            text("role", "Role", r -> Names.of(r.variable().role()));
    private static final Field<Row> VERDICT =
            text("verdict", "Verdict", r -> r.verdict().label());
    private static final Field<Row> VALUE =
            number("mle", "Coeff.", r -> r.selective().value());
    private static final Field<Row> STD_ERROR =
            number("mle_std_error", "Std. Err.", r -> r.selective().stdError());
    private static final Field<Row> LOWER =
            number("lower", "CI Lower", r -> r.selective().lower());
    private static final Field<Row> UPPER =
            number("upper", "CI Upper", r -> r.selective().upper());
    private static final Field<Row> P =
            number("p_value", "P-Value", r -> r.selective().pValue());
    private static final Field<Row> HOLM =
            number("holm_p_value", "P-Value (Holm)", r -> r.selective().holmPValue());
    private static final Field<Row> BH =
            number("bh_p_value", "P-Value (BH)", r -> r.selective().bhPValue());
    private static final Field<Row> ODDS =
            number("odds_ratio", "Odds Ratio", r -> r.oddsRatio(r.selective().value()));
    private static final Field<Row> ODDS_LOWER = number(
            "odds_ratio_lower",
            "Odds Ratio Lower",
            r -> r.oddsRatio(r.selective().lower()));
    private static final Field<Row> ODDS_UPPER = number(
            "odds_ratio_upper",
            "Odds Ratio Upper",
            r -> r.oddsRatio(r.selective().upper()));
    private static final Field<Row> NAIVE_VALUE =
            number("estimate", "Naive Coeff.", r -> r.naive().value());
    private static final Field<Row> NAIVE_STD_ERROR =
            number("std_error", "Naive Std. Err.", r -> r.naive().stdError());
    private static final Field<Row> NAIVE_LOWER =
            number("naive_lower", "Naive CI Lower", r -> r.naive().lower());
    private static final Field<Row> NAIVE_UPPER =
            number("naive_upper", "Naive CI Upper", r -> r.naive().upper());
    private static final Field<Row> NAIVE_P =
            number("naive_p_value", "Naive P-Value", r -> r.naive().pValue());
    private static final Field<Row> NAIVE_HOLM =
            number("naive_holm_p_value", "Naive P-Value (Holm)", r -> r.naive().holmPValue());
    private static final Field<Row> NAIVE_BH =
            number("naive_bh_p_value", "Naive P-Value (BH)", r -> r.naive().bhPValue());
    private static final Field<Row> NAIVE_ODDS = number(
            "naive_odds_ratio", "Naive Odds Ratio", r -> r.oddsRatio(r.naive().value()));
    private static final Field<Row> NAIVE_ODDS_LOWER = number(
            "naive_odds_ratio_lower",
            "Naive Odds Ratio Lower",
            r -> r.oddsRatio(r.naive().lower()));
    private static final Field<Row> NAIVE_ODDS_UPPER = number(
            "naive_odds_ratio_upper",
            "Naive Odds Ratio Upper",
            r -> r.oddsRatio(r.naive().upper()));

    static final List<Field<Row>> PIVOT = withDetails(
            List.of(VARIABLE, VALUE, LOWER, UPPER, P, VERDICT, NAIVE_VALUE, NAIVE_LOWER, NAIVE_UPPER, NAIVE_P));

    static final List<Field<Row>> MLE =
            List.of(VARIABLE, VALUE, STD_ERROR, NAIVE_VALUE, NAIVE_STD_ERROR, ROLE, ODDS, NAIVE_ODDS);

    static final List<Field<Row>> INFERENCE = withDetails(List.of(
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

    private static List<Field<Row>> withDetails(List<Field<Row>> main) {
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
