package org.selinf.engine.options;

import org.selinf.engine.internal.support.Names;
import org.selinf.engine.run.InputException;

/** Range checks that the options share. */
final class Checks {
    private Checks() {}

    static double positive(String what, double value) {
        require(value > 0 && Double.isFinite(value), what + " must be a positive number", value);
        return require(value > 1e-100 && value < 1e100, what + " must lie between 1e-100 and 1e100", value);
    }

    static double notNegative(String what, double value) {
        require(value >= 0, what + " must be zero or a positive number", value);
        return value == 0 ? 0 : positive(what, value);
    }

    static double fraction(String what, double value) {
        return require(value > 0 && value < 1, what + " must lie strictly between 0 and 1 (0% and 100%)", value);
    }

    static double penaltyWeight(String predictor, double value) {
        return require(
                value >= 1e-6 && value <= 1e6,
                "The penalty weight of '" + predictor + "' must lie between 1e-6 and 1e6"
                        + (value == 0 ? " (for no penalty, make the column always in the model)" : ""),
                value);
    }

    static double require(boolean holds, String rule, double value) {
        if (!holds) {
            throw new InputException(rule + ", not " + Names.number(value) + ".");
        }
        return value;
    }
}
