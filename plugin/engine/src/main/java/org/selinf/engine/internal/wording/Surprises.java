package org.selinf.engine.internal.wording;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.Role;

/**
 * The reasons for what a reader would not expect of an adjustment: a finding that the naive fit lacks, or a reversed
 * sign. Given the selection, a naive estimate is biased towards the values that make this selection likelier, and the
 * adjustment takes that push back. So each sentence names the push and its direction.
 */
public final class Surprises {
    private Surprises() {}

    /** A short paragraph for each surprising finding, then one for all the reversed signs that establish nothing. */
    public static List<String> explain(InferenceResult result) {
        List<String> reasons = new ArrayList<>();
        List<Effect> undecided = new ArrayList<>();
        for (Effect effect : Effect.of(result)) {
            boolean supported = effect.verdict() == Verdict.SUPPORTED;
            boolean gained = supported && !Verdict.isFinding(effect.naive(), result.options());
            boolean decided =
                    effect.selective().lower() > 0 || effect.selective().upper() < 0;
            if (gained) {
                reasons.add(gained(effect, result.options()));
            } else if (decided && (effect.retained() < 0 || opposesItsSelection(effect))) {
                reasons.add(reversed(effect));
            } else if (effect.retained() < 0) {
                undecided.add(effect);
            }
        }
        if (!undecided.isEmpty()) {
            reasons.add(undecided(undecided));
        }
        return reasons;
    }

    private static String undecided(List<Effect> effects) {
        boolean ownPush = effects.stream()
                .allMatch(e -> e.variable().selectedSign() * e.naive().value() > 0);
        return "The adjustment reverses the sign of " + EffectWording.names(effects) + ". "
                + (ownPush
                        ? "Being selected pushes an estimate away from 0"
                        : "The selection as a whole pushes each estimate")
                + ", here by more than the naive estimate's own size. "
                + (effects.size() == 1 ? "The interval holds" : "The intervals hold")
                + " 0, so neither direction is established.";
    }

    private static boolean opposesItsSelection(Effect effect) {
        return effect.variable().selectedSign() * effect.selective().value() < 0;
    }

    private static String gained(Effect effect, InferenceOptions options) {
        boolean pushedUp = effect.selective().value() < options.nullValue();
        return name(effect) + " is supported at " + Figures.value(effect.selective()) + " although "
                + (opposesItsSelection(effect) ? selectedAs(effect) + " and " : "")
                + "its naive p-value is " + Figures.pValue(effect.naive().pValue(), options.level()) + ". "
                + cause(effect, pushedUp);
    }

    private static String reversed(Effect effect) {
        String start = name(effect) + " is estimated at " + Figures.value(effect.selective()) + " although ";
        if (effect.retained() < 0) {
            return start + "its naive estimate has the other sign. "
                    + cause(effect, effect.selective().value() < 0);
        }
        return start + selectedAs(effect) + ". That sign came from the added noise, the penalty or the other variables"
                + " then in the model; the naive estimate agrees with the selective one.";
    }

    private static String cause(Effect effect, boolean up) {
        int sign = effect.variable().selectedSign();
        String push;
        if (sign != 0 && sign > 0 == up) {
            push = "Being selected as " + direction(sign) + " pushes an estimate ";
        } else if (sign == 0 && effect.variable().role() == Role.SELECTED) {
            push = "The selection of this column, and of variables correlated with it, pushes the estimate ";
        } else {
            push = "Which of the variables correlated with it were selected pushes its estimate ";
        }
        return push + (up ? "up" : "down") + ", so the naive " + Figures.value(effect.naive()) + " is probably too "
                + (up ? "high" : "low") + ", and the adjustment takes that push back.";
    }

    private static String selectedAs(Effect effect) {
        return "it was selected as " + direction(effect.variable().selectedSign());
    }

    private static String direction(int sign) {
        return sign > 0 ? "positive" : "negative";
    }

    private static String name(Effect effect) {
        return SafeText.quoted(effect.variable().name());
    }
}
