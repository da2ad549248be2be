package org.selinf.engine.internal.select;

import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.selinf.engine.internal.cells.CellTable;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Reading;
import org.selinf.engine.internal.data.Spelling;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.family.NoiseLevel;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Distribution;
import org.selinf.engine.options.Factors;
import org.selinf.engine.options.NoiseShape;
import org.selinf.engine.options.Randomizer;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.result.Conventions;
import org.selinf.engine.table.Column;

/** The options with their defaults resolved, as far as that needs no rows. */
public record Plan(SelectionOptions options) {
    /** With each column as the table spells it. */
    public static Plan of(SelectionOptions options, List<Column> table) {
        return new Plan(options.forColumns(table.stream().map(Column::name).toList()));
    }

    public Defaults defaults() {
        Defaults earliest = options.family()
                .map(family -> Families.of(family).earliestDefaults())
                .orElse(Defaults.ONE);
        return Collections.max(List.of(options.defaults(), earliest));
    }

    private boolean isSecond() {
        return defaults() == Defaults.TWO;
    }

    boolean canMatchNoise() {
        return options.selector() == Selector.LASSO && options.randomizer() == Randomizer.GAUSSIAN;
    }

    NoiseShape noiseShape() {
        return options.noiseShape().orElse(isSecond() && canMatchNoise() ? NoiseShape.MATCHED : NoiseShape.INDEPENDENT);
    }

    boolean isMatched() {
        return noiseShape() == NoiseShape.MATCHED;
    }

    Factors factors() {
        return options.factors().orElse(isSecond() ? Factors.WHOLE : Factors.LEVELS);
    }

    Covariance covariance() {
        return options.cluster().isPresent() && options.covariance() == Covariance.MODEL
                ? Covariance.SANDWICH
                : options.covariance();
    }

    /** Whether λ and τ allow for scores that are noisier than the model says. With the parts of defaults 1 alone they do not. */
    boolean widensScoreNoise() {
        boolean frozen = !isMatched()
                && options.cluster().isEmpty()
                && options.weights().isEmpty()
                && options.family()
                        .map(family -> Families.of(family).earliestDefaults() == Defaults.ONE)
                        .orElse(true);
        return covariance() != Covariance.MODEL && !frozen;
    }

    /** Student's t has the degrees of freedom of the clusters, or else of σ. */
    Conventions conventions(long clusters, NoiseLevel noise) {
        Distribution distribution =
                options.distribution().orElse(isSecond() || clusters > 0 ? Distribution.STUDENT : Distribution.NORMAL);
        OptionalLong freedom = clusters > 0 ? OptionalLong.of(clusters - 1) : noise.degreesOfFreedom();
        return new Conventions(
                defaults(),
                noiseShape(),
                factors(),
                covariance(),
                distribution == Distribution.STUDENT ? freedom : OptionalLong.empty());
    }

    Dataset read(CellTable table, Work work) {
        Spelling spelling = isSecond() ? Spelling.FOLDED : Spelling.EXACT;
        return Dataset.read(
                table,
                new Reading(options, Families.reader(options), factors(), spelling, NoiseSource.foreseen(this)),
                work);
    }
}
