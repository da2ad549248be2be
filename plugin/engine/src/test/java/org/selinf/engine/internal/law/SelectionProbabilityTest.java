package org.selinf.engine.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.internal.select.Target;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Approximation;
import org.selinf.engine.run.Phase;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Case;
import org.selinf.engine.testing.Synthetic;

/** The shape of log h. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class SelectionProbabilityTest {
    private static final Work WORK = Work.begin(Analyses.ONE_THREAD, Phase.INFERRING);
    private static final double STEP = 0.25;

    /** What the solvers' own tolerances may leave in one value or slope. */
    private static final double SLACK = 3e-3;

    @Property(seed = "1")
    void logHIsConcaveAndItsSlopeIsItsDerivative(@ForAll long seed) {
        Case each = Case.of(seed);
        Model model = each.model();
        Assume.that(!model.targets().list().isEmpty());
        EventLaw laws = Laws.of(model, each.inference().approximation(), WORK);
        for (Target target : model.targets().list()) {
            SelectionProbability left = laws.of(target).at(-4);
            while (left.x() < 4) {
                SelectionProbability right = left.at(left.x() + STEP);
                assertThat((right.logValue() - left.logValue()) / STEP)
                        .isBetween(right.slope() - SLACK / STEP, left.slope() + SLACK / STEP);
                left = right;
            }
        }
    }

    @Property(seed = "1", tries = 12)
    void poolingLeavesLogHAsItIs(@ForAll long seed) {
        Case each = Case.of(seed);
        Synthetic data = Synthetic.gaussian(seed, 80, 150, new Random(seed).nextDouble() * 0.95, 9, 0, -5);
        Model model = Analyses.model(
                data.table(),
                Synthetic.OPTIONS
                        .withSeed(seed)
                        .withSigma(1)
                        .withRandomizer(each.options().randomizer()));
        assertPoolingIsHarmless(model, model.targets().list(), each.inference().approximation());
    }

    /** Here the error is spread over many members, none of which strays by itself. */
    @Property(seed = "1", tries = 2)
    void poolingThousandsOfWeakPredictorsLeavesLogHAsItIs(@ForAll long seed) {
        Model model = Analyses.model(
                Synthetic.gaussian(seed, 150, 3000, 0).table(),
                Synthetic.OPTIONS.withSigma(1).withLambdaFactor(0.85));
        assertPoolingIsHarmless(model, model.targets().list().subList(0, 3), Approximation.REFINED);
    }

    /** The same integrand with every cube live is the reference. */
    private static void assertPoolingIsHarmless(Model model, List<Target> targets, Approximation approximation) {
        EventLaw laws = Laws.of(model, approximation, WORK);
        for (Target target : targets) {
            PooledProbability pooled = (PooledProbability) laws.of(target);
            BitSet all = new BitSet();
            all.set(0, pooled.pool().members().size());
            SelectionProbability live =
                    PooledProbability.atOrigin(pooled.solver(), pooled.pool().promote(all));
            for (double x : new double[] {-3, -1.5, 1.5, 3}) {
                assertThat(pooled.at(x).logValue() - pooled.logValue())
                        .isCloseTo(live.at(x).logValue() - live.logValue(), within(0.005));
            }
        }
    }
}
