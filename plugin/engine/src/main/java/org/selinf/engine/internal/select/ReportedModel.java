package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Phase;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowSource;

/** The paper's Remark 1: the same selection event, with the coefficients of a model that the analyst chose after it. */
public final class ReportedModel {
    private static final String OTHER_TABLE = "This is not the table that the selection was made from: ";

    private ReportedModel() {}

    /** The checks that need no rows. */
    public static void check(List<Column> table, SelectionOptions options, List<String> variables) {
        if (variables.isEmpty()) {
            throw new InputException("Name at least one variable to report.");
        }
        List<String> names = table.stream().map(Column::name).toList();
        if (!names.contains(options.response())) {
            throw new InputException(OTHER_TABLE + "it has no column " + Names.quote(options.response()) + ".");
        }
        for (String variable : variables) {
            if (variable.equals(options.response()) || options.excluded().contains(variable)) {
                throw notAPredictor(variable, "");
            }
            if (table.stream()
                    .noneMatch(c -> c.name().equals(variable)
                            || c.type() == ColumnType.TEXT && variable.startsWith(c.name() + "="))) {
                throw new InputException("The table has no column " + Names.quote(variable) + " (to report)."
                        + Names.suggest(variable, names));
            }
        }
    }

    /** The model with its targets replaced. The covariates that are always in the model stay in it. */
    public static Model of(Model model, RowSource source, List<String> variables, Execution execution) {
        SelectionOptions options = model.summary().options();
        check(source.columns(), options, variables);
        Dataset data = reread(model, source, Work.begin(execution, Phase.READING));
        Design design = data.design();
        int[] set = IntStream.concat(
                        IntStream.range(0, design.fixed()), variables.stream().flatMapToInt(name -> find(design, name)))
                .distinct()
                .toArray();
        Work work = Work.begin(execution, Phase.REFITTING);
        int most = Problem.mostSelected(design);
        if (set.length - design.fixed() > most) {
            throw new InputException("At most " + Names.count(most, "variable")
                    + " can be reported from this table, not " + (set.length - design.fixed()) + ".");
        }
        Loss loss = Loss.of(data, data.observed());
        Refit refit = Refit.of(loss, set, loss.interceptOnly(), work);
        Targets.Basis basis = new Targets.Basis(
                loss,
                refit,
                loss.curvature(refit.fit(), work),
                Selection.dispersion(data, model.summary().tuning()));
        Targets targets = Targets.of(basis, set, model.event().chosen(), options.covariance(), options.seed(), work);
        return new Model(model.summaryWithoutTargets(), model.columns(), model.predictors(), model.event(), targets);
    }

    private static Dataset reread(Model model, RowSource source, Work work) {
        Set<String> present =
                source.columns().stream().map(Column::name).collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> absent =
                model.columns().stream().filter(name -> !present.contains(name)).toList();
        if (!absent.isEmpty()) {
            throw new InputException(OTHER_TABLE + "it lacks " + Names.list(absent) + ".");
        }
        model.columns().forEach(present::remove);
        Dataset data = Dataset.read(source, model.summary().options().withExcluded(List.copyOf(present)), work);
        DataSummary expected = model.summary().data();
        if (!data.summary().fingerprint().equals(expected.fingerprint())
                || !data.design().names().equals(model.predictors())) {
            throw new InputException(
                    OTHER_TABLE + "its fingerprint is " + data.summary().fingerprint() + " ("
                            + Names.count(data.summary().rowsUsed(), "row") + "), and the model's is "
                            + expected.fingerprint() + " (" + Names.count(expected.rowsUsed(), "row") + ").");
        }
        return data;
    }

    /** A predictor by its name, or all the indicators of a text column. */
    private static IntStream find(Design design, String name) {
        int[] found = IntStream.range(1, design.size())
                .filter(j -> design.name(j).equals(name)
                        || design.predictors().get(j).column().equals(name))
                .toArray();
        if (found.length == 0) {
            List<String> levels = design.predictors().stream()
                    .skip(1)
                    .filter(each -> name.startsWith(each.column() + "="))
                    .map(Predictor::name)
                    .toList();
            throw notAPredictor(
                    name,
                    levels.isEmpty()
                            ? Names.suggest(name, design.names().subList(1, design.size()))
                            : " The column's first level is its reference and has no coefficient; the others are "
                                    + Names.list(levels) + ".");
        }
        return Arrays.stream(found);
    }

    private static InputException notAPredictor(String name, String suggestion) {
        return new InputException(Names.quote(name)
                + " cannot be reported, because it was not among the selection's predictors." + suggestion);
    }
}
