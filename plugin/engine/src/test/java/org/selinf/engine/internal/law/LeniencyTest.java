package org.selinf.engine.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.internal.infer.SelectiveLaw;
import org.selinf.engine.internal.select.Event;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.Phase;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** A large model's lenient solves, along a cone's edges or with sleeping faces, against full ones. */
class LeniencyTest {
    private static final Work WORK = Work.begin(Analyses.ONE_THREAD, Phase.INFERRING);
    private static final SelectionOptions OPTIONS = Synthetic.OPTIONS.withDefaults(Defaults.TWO);

    static Stream<Named<Model>> models() {
        Sheet levels = Sheet.of(Synthetic.gaussian(3, 400, 10, 0.5, 4, -4))
                .withTexts("many", i -> "m" + (int) Math.sqrt(i * 7919 % 900))
                .withTexts("some", i -> "s" + i * i % 23);
        return Stream.of(
                Named.of("wide", model(Sheet.of(Synthetic.gaussian(1, 90, 600, 0, 8)), 0.35)),
                Named.of("correlated", model(Sheet.of(Synthetic.gaussian(2, 200, 150, 0.95, 9, 0, -5)), 0.06)),
                Named.of("whole columns", model(levels, 0.4)));
    }

    private static Model model(Sheet sheet, double lambdaFactor) {
        return Analyses.model(sheet, OPTIONS.withSigma(1).withLambdaFactor(lambdaFactor));
    }

    @ParameterizedTest
    @MethodSource("models")
    void movesNoFigureByAThousandthOfAStandardError(Model model) {
        EventLaw lenient = Laws.of(model, Approximation.REFINED, WORK);
        EventLaw strict = new MatchedLaw(
                (Event.MatchedEvent) model.event(),
                model.summary().tuning().randomizerScale(),
                new ExpectationPropagation(WORK),
                false,
                WORK);
        double largest = 0;
        for (Target target : model.targets().list()) {
            SelectiveLaw quick = new SelectiveLaw(lenient.of(target));
            SelectiveLaw full = new SelectiveLaw(strict.of(target));
            largest = Math.max(largest, Math.abs(quick.mle() - full.mle()));
            for (double theta : new double[] {full.mle() - 3, full.mle() + 3}) {
                SelectiveLaw.Tilted law = full.at(theta);
                largest = Math.max(largest, Math.abs(quick.at(theta).logOdds() - law.logOdds()) / law.oddsSlope());
            }
        }
        assertThat(model.targets().list()).as("large enough for leniency").hasSizeGreaterThanOrEqualTo(40);
        assertThat(largest).isLessThan(1e-3);

        EventLaw.SecondOrder quick = lenient.expand(model.targets().list());
        EventLaw.SecondOrder full = strict.expand(model.targets().list());
        assertThat(quick.gradient()).containsExactly(full.gradient(), within(1e-3));
        for (int m = 0; m < full.bend().length; m++) {
            assertThat(quick.bend()[m]).containsExactly(full.bend()[m], within(2e-3));
        }
    }
}
