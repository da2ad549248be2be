package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.data.ColumnCoding;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Predictor;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.internal.family.ResponseFamily;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Vectors;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.DataSummary;
import org.selinf.engine.result.Tuning;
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
            if (options.excluded().contains(variable)
                    || Arrays.stream(RowRole.values())
                            .anyMatch(role -> role.column(options).equals(Optional.of(variable)))) {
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
        int[] set = design.whole(
                variables.stream().flatMapToInt(name -> find(design, name)).toArray());
        Work work = Work.begin(execution, Phase.REFITTING);
        int most = design.mostSelected();
        if (set.length - design.fixed() > most) {
            throw new InputException("At most " + Names.count(most, "variable")
                    + " can be reported from this table, not " + (set.length - design.fixed()) + ".");
        }
        ResponseFamily family = Families.of(data);
        Tuning tuning = model.summary().tuning();
        Loss loss = family.loss(data, data.observed(), work);
        double dispersion = Math.pow(family.scale(tuning.sigma()), 2);
        Function<int[], RefitBasis> refit =
                columns -> RefitBasis.of(loss, Refit.of(loss, columns, loss.interceptOnly(), work), dispersion, work);
        RefitBasis basis = refit.apply(set);
        Event event = model.event();
        Targets targets =
                Targets.of(basis, set, event.chosen(), tuning.conventions().covariance(), options.seed(), work);
        // Matched noise holds fixed what the reported model does not explain, so its event depends on that model.
        if (event instanceof Event.MatchedEvent matched) {
            int[] union = Vectors.union(set, matched.chosen());
            event = MatchedFaces.event(
                    matched.solution(),
                    loss.curvature(matched.solution().fit(), work).diagonal(),
                    union.length == set.length ? basis : refit.apply(union),
                    work);
        }
        return new Model(
                model.summaryWithoutTargets(),
                model.columns(),
                model.predictors(),
                model.weight(),
                model.codings(),
                event,
                targets);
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
        // The order of the rows must not pick another reference among levels of equal size.
        Map<String, String> references = new HashMap<>();
        for (ColumnCoding coding : model.codings()) {
            if (coding instanceof ColumnCoding.Text text) {
                text.reference().ifPresent(level -> references.put(text.name(), level));
            }
        }
        Dataset data = new Plan(model.summary()
                        .options()
                        .withExcluded(List.copyOf(present))
                        .withReferences(references))
                .read(source, work);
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

    /** A predictor by its name, or all the indicators of a text column. A level of a whole column stands for the column. */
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
                            : " The column's reference level has no coefficient; the others are " + Names.list(levels)
                                    + ".");
        }
        return Arrays.stream(found);
    }

    private static InputException notAPredictor(String name, String suggestion) {
        return new InputException(Names.quote(name)
                + " cannot be reported, because it was not among the selection's predictors." + suggestion);
    }
}
