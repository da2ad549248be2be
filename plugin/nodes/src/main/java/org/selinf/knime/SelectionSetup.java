package org.selinf.knime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.knime.SelectionParameters.Mode;
import org.selinf.knime.TargetColumn.Kind;

/**
 * The {@link SelectionParameters} applied to a table. The engine gets neither a setting that the dialog hides nor one
 * that is at its default, so the options are those of the command line with the same choices.
 *
 * @param warnings about a guessed target, or predictors that have left the table
 */
record SelectionSetup(SelectionOptions options, List<String> warnings) {
    /** Before execution: checked by the engine as far as the columns allow. */
    static SelectionSetup checked(SelectionParameters parameters, DataTableSpec spec) {
        SelectionSetup setup = of(parameters, spec, Optional.empty(), Execution.withDefaults());
        RandomizedSelection.check(Columns.of(spec), setup.options());
        return setup;
    }

    static SelectionSetup of(SelectionParameters parameters, BufferedDataTable table, Execution execution) {
        return of(parameters, table.getDataTableSpec(), Optional.of(table), execution);
    }

    private static SelectionSetup of(
            SelectionParameters parameters,
            DataTableSpec spec,
            Optional<BufferedDataTable> table,
            Execution execution) {
        List<String> warnings = new ArrayList<>();
        String target = parameters.target;
        if (TargetColumn.isUnset(target)) {
            target = TargetColumn.guess(spec)
                    .orElseThrow(
                            () -> new InputException("The table has no column of numbers or text to be the target."));
            warnings.add("No target is set, so '" + target + "' is used. Open the dialog to confirm or change it.");
        }
        String[] gone = parameters.predictors.getMissingSelectedFromFullSpec(spec);
        if (gone.length > 0) {
            warnings.add("Chosen as predictors, but not in the table: '" + String.join("', '", gone) + "'.");
        }
        SelectionOptions options = SelectionOptions.forResponse(target)
                .withExcluded(excluded(parameters, spec, target))
                .withAlways(List.of(parameters.always))
                .withMissingValues(parameters.missingValues)
                .withCovariance(parameters.covariance);
        options = withFamily(options, parameters, TargetColumn.find(spec, target, table), execution);
        return new SelectionSetup(withNoise(withSelector(options, parameters), parameters), List.copyOf(warnings));
    }

    private static List<String> excluded(SelectionParameters parameters, DataTableSpec spec, String target) {
        Set<String> used = new HashSet<>(List.of(parameters.predictors.filterFromFullSpec(spec)));
        used.addAll(List.of(parameters.always));
        used.add(target);
        return spec.stream()
                .map(DataColumnSpec::getName)
                .filter(name -> !used.contains(name))
                .toList();
    }

    private static SelectionOptions withFamily(
            SelectionOptions base, SelectionParameters parameters, Optional<TargetColumn> target, Execution execution) {
        SelectionOptions options =
                switch (parameters.family) {
                    case AUTOMATIC -> base;
                    case GAUSSIAN -> base.withFamily(Family.GAUSSIAN);
                    case LOGISTIC -> base.withFamily(Family.LOGISTIC);
                };
        boolean hasEvent = !TargetColumn.isUnset(parameters.event)
                && !parameters.event.equals(SelectionParameters.AUTOMATIC_EVENT);
        boolean hasSigma = parameters.sigmaMode == Mode.MANUAL;
        if (!hasEvent && !hasSigma) {
            return options;
        }
        Kind kind = parameters
                .family
                .kind()
                .or(() -> target.map(column -> column.kind(Long.MAX_VALUE, execution)))
                .orElse(Kind.UNKNOWN);
        if (hasEvent && kind != Kind.NUMBER) {
            options = options.withEvent(parameters.event);
        }
        return hasSigma && kind != Kind.CLASSES ? options.withSigma(parameters.sigma) : options;
    }

    private static SelectionOptions withSelector(SelectionOptions base, SelectionParameters parameters) {
        SelectionOptions options = base.withSelector(parameters.selector);
        return switch (parameters.selector) {
            case LASSO -> withPenalties(options, parameters);
            case STEPWISE ->
                parameters.steps == SelectionOptions.DEFAULT_STEPS ? options : options.withSteps(parameters.steps);
            case SCREENING ->
                parameters.threshold == SelectionOptions.DEFAULT_THRESHOLD
                        ? options
                        : options.withThreshold(parameters.threshold);
        };
    }

    private static SelectionOptions withPenalties(SelectionOptions base, SelectionParameters parameters) {
        SelectionOptions options = parameters.ridgeMode == Mode.MANUAL ? base.withRidge(parameters.ridge) : base;
        if (parameters.lambdaMode == Mode.MANUAL) {
            return options.withLambda(parameters.lambda);
        }
        return parameters.lambdaFactor == 1 ? options : options.withLambdaFactor(parameters.lambdaFactor);
    }

    private static SelectionOptions withNoise(SelectionOptions base, SelectionParameters parameters) {
        SelectionOptions options = base.withRandomizer(parameters.randomizer).withSeed(parameters.seed);
        if (parameters.randomizerScaleMode == Mode.MANUAL) {
            return options.withRandomizerScale(parameters.randomizerScale);
        }
        return parameters.selectionPercent == Percent.TWO_THIRDS
                ? options
                : options.withSelectionShare(Percent.toFraction(parameters.selectionPercent));
    }
}
