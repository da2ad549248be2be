package org.selinf.engine.internal.data;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.selinf.engine.internal.support.IndependentColumns;
import org.selinf.engine.internal.support.Work;

/**
 * What becomes of a model's coefficients when columns that the others determine are left out. If x<sub>d</sub> =
 * Σ c<sub>j</sub>x<sub>j</sub> goes, the coefficient of x<sub>j</sub> estimates β<sub>j</sub> + c<sub>j</sub>β<sub>d</sub> (Searle
 * 1971, ch. 5). So a level with c = −1 for a lost level of its own column is compared with that level, and not with the
 * column's reference.
 *
 * @param shares for each predictor that takes over part of a lost one, those lost ones with their c in the user's units
 */
public record Aliases(Map<Predictor, Map<Predictor, Double>> shares) {
    public static final Aliases NONE = new Aliases(Map.of());

    /** On the standardised scale, a smaller coefficient is rounding. */
    static final double NEGLIGIBLE = 1e-4;

    /** Among some columns, the intercept first, of which the later give way. */
    public static Aliases among(Design design, Gram gram, int[] set, Work work) {
        IndependentColumns factor = new IndependentColumns(gram.submatrix(set, work), work);
        int[] kept = factor.kept();
        Map<Predictor, Map<Predictor, Double>> shares = new LinkedHashMap<>();
        factor.dependent().forEach((position, coefficients) -> {
            Predictor lost = design.predictors().get(set[position]);
            for (int m = 1; m < coefficients.length; m++) {
                Predictor heir = design.predictors().get(set[kept[m]]);
                if (Math.abs(coefficients[m]) > NEGLIGIBLE) {
                    shares.computeIfAbsent(heir, each -> new HashMap<>())
                            .put(lost, coefficients[m] * lost.length() / heir.length());
                }
            }
        });
        return new Aliases(shares);
    }

    /** The predictors whose coefficients include a lost one's. */
    public List<String> heirs() {
        return shares.keySet().stream().map(Predictor::name).toList();
    }

    /** The predictor, with the level that it is in fact compared with as its reference. */
    public Predictor compared(Predictor predictor) {
        List<Map.Entry<Predictor, Double>> own = shares.getOrDefault(predictor, Map.of()).entrySet().stream()
                .filter(share -> share.getKey().column().equals(predictor.column()))
                .toList();
        return predictor.reference().isPresent()
                        && own.size() == 1
                        && Math.abs(own.get(0).getValue() + 1) < NEGLIGIBLE
                ? predictor.against(own.get(0).getKey().level().orElseThrow().value())
                : predictor;
    }
}
