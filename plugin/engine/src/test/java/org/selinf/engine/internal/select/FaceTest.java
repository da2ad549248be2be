package org.selinf.engine.internal.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.testing.Analyses;
import org.selinf.engine.testing.Sheet;
import org.selinf.engine.testing.Synthetic;

/** Parallel faces must count once. */
class FaceTest {
    @Test
    void parallelAndOppositeFacesBecomeTheSlabThatTheyShare() {
        List<Face> merged = Face.merged(Stream.of(
                        Face.of(new double[] {3, 4}, -10, 20),
                        Face.of(new double[] {4, 3}, -5, 5),
                        Face.of(new double[] {-6, -8}, -30, Face.OPEN),
                        Face.of(new double[] {0.6, 0.8}, -1, 9))
                .flatMap(Optional::stream)
                .toList());
        assertThat(merged).hasSize(2);
        Face shared = merged.get(0);
        assertThat(new double[] {shared.normal()[0], shared.normal()[1], shared.lower(), shared.upper()})
                .containsExactly(new double[] {0.6, 0.8, -1, 3}, within(1e-12));
    }

    /** With three levels of which one is selected, the scores of the other two move along one line. */
    @Test
    void twoLevelsThatBoundOneDirectionGiveOneFace() {
        Sheet noise = Sheet.of(Synthetic.gaussian(1, 90, 1, 0));
        Sheet sheet = noise.without("x1")
                .withTexts("site", i -> "s" + i % 3)
                .withNumbers("y", i -> noise.numbers("y")[i] + (i % 3 == 0 ? 3 : 0));
        Event.MatchedEvent event = (Event.MatchedEvent) Analyses.model(
                        sheet, Synthetic.OPTIONS.withDefaults(Defaults.TWO).withLambda(7))
                .event();
        assertThat(event.chosen()).hasSize(1);
        assertThat(event.faces()).as("the sign, and one slab").hasSize(2);
    }
}
