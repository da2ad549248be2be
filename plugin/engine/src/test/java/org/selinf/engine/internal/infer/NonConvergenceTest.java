package org.selinf.engine.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.selinf.engine.internal.law.EventLaw;
import org.selinf.engine.internal.law.Laws;
import org.selinf.engine.internal.law.SelectionProbability;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.result.VariableResult;
import org.selinf.engine.run.ConvergenceException;
import org.selinf.engine.run.Phase;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Synthetic;

/** A solver that fails must say so, and give no number. */
class NonConvergenceTest {
    private static final Work WORK = Work.begin(Analyses.ONE_THREAD, Phase.INFERRING);

    private final Model model =
            Analyses.model(Synthetic.gaussian(3, 100, 5, 0.3, 9, -8, 7).table(), Synthetic.OPTIONS);

    /** Solved at the observed value, and nowhere else. */
    private record Stuck(double x, double logValue, double slope) implements SelectionProbability {
        @Override
        public SelectionProbability at(double other) {
            throw new ConvergenceException("it is stuck");
        }
    }

    @Test
    void oneTargetsFailureCostsOnlyItsSelectiveFigures() {
        EventLaw laws = Laws.of(model, Approximation.REFINED, WORK);
        Target first = model.targets().list().get(0);
        InferenceResult sound = Inference.of(model, Analyses.DEFAULTS, Analyses.ONE_THREAD);
        InferenceResult result = Inference.of(
                model,
                Analyses.DEFAULTS,
                () -> new EventLaw() {
                    @Override
                    public SelectionProbability of(Target target) {
                        return target == first ? new Stuck(0, 0, 0) : laws.of(target);
                    }

                    @Override
                    public SecondOrder expand(List<Target> targets) {
                        return laws.expand(targets);
                    }
                },
                WORK);

        VariableResult failed = result.variables().get(0);
        assertThat(failed.selective().isMissing()).isTrue();
        assertThat(failed.selective().holmPValue()).isNaN();
        assertThat(failed.naive()).isEqualTo(sound.variables().get(0).naive());
        assertThat(result.warnings()).containsExactly("No selective figures for '" + failed.name() + "': it is stuck.");
        assertThat(result.variables().get(1).selective().lower())
                .isEqualTo(sound.variables().get(1).selective().lower());
    }

    @Test
    void aFailureOfTheSharedSolveGivesNoResult() {
        assertThatThrownBy(() -> Inference.of(
                        model,
                        Analyses.DEFAULTS,
                        () -> {
                            throw new ConvergenceException("it is stuck");
                        },
                        WORK))
                .isInstanceOf(ConvergenceException.class)
                .hasMessage("The selection cannot be adjusted for: it is stuck.");
    }
}
