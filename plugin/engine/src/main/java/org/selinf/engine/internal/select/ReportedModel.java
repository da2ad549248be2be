package org.selinf.engine.internal.select;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selinf.engine.internal.cells.CellTable;
import org.selinf.engine.internal.covariance.RefitBasis;
import org.selinf.engine.internal.data.ColumnCoding;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Design;
import org.selinf.engine.internal.data.Predictor;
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
import org.selinf.engine.table.ColumnNames;
import org.selinf.engine.table.ColumnType;
import org.selinf.engine.table.RowSource;

/** The paper's Remark 1: the same selection event, with the coefficients of a model that the analyst chose after it. */
public final class ReportedModel {
    private static final String OTHER_TABLE = "This is not the table that the selection was made from: ";

    private ReportedModel() {}

    /** The checks that need no rows. */
    public static void check(List<Column> table, SelectionOptions given, List<String> variables) {
        if (variables.isEmpty()) {
            throw new InputException("Name at least one variable to report.");
        }
        List<String> names = table.stream().map(Column::name).toList();
        SelectionOptions options = given.forColumns(names);
        if (!names.contains(options.response())) {
            throw new InputException(OTHER_TABLE + "it has no column " + Names.quote(options.response()) + ".");
        }
        for (String variable : matched(table, variables)) {
            if (options.excluded().contains(variable) || options.roleColumns().contains(variable)) {
                throw notAPredictor(variable, "");
            }
            if (table.stream()
                    .noneMatch(c -> c.name().equals(variable)
                            || variable.equals(c.name() + "=" + Predictor.MISSING)
                            || c.type() == ColumnType.TEXT && variable.startsWith(c.name() + "="))) {
                throw new InputException("The table has no column " + Names.quote(variable) + " (to report)."
                        + Names.suggest(variable, names));
            }
        }
    }

    private static List<String> matched(List<Column> table, List<String> variables) {
        ColumnNames names = new ColumnNames(table.stream().map(Column::name).toList());
        return variables.stream().map(names::matchVariable).toList();
    }

    /** The model with its targets replaced. The covariates that are always in the model stay in it. */
    public static Model of(Model model, RowSource source, List<String> variables, Execution execution) {
        SelectionOptions options = model.summary().options();
        check(source.columns(), options, variables);
        try (Dataset data = reread(model, source, Work.begin(execution, Phase.READING))) {
            return of(model, data, matched(source.columns(), variables), Work.begin(execution, Phase.REFITTING));
        }
    }

    /** Duplicates are resolved anew, within the reported model. Spare predictors come last, and so give way first. */
    private static Model of(Model model, Dataset selected, List<String> variables, Work work) {
        Design all = selected.spare().all();
        int[] asked = all.whole(
                variables.stream().flatMapToInt(name -> find(all, name)).toArray());
        Set<Predictor> candidates = new HashSet<>(selected.design().predictors());
        List<Predictor> wanted = Arrays.stream(asked)
                .skip(all.fixed())
                .mapToObj(all.predictors()::get)
                .toList();
        List<Predictor> spares =
                wanted.stream().filter(each -> !candidates.contains(each)).toList();
        Dataset data = selected.with(spares, work);
        Design design = data.design();
        int[] set = Vectors.concat(
                Vectors.range(design.fixed()),
                Stream.concat(wanted.stream().filter(candidates::contains), spares.stream())
                        .mapToInt(design.predictors()::indexOf)
                        .toArray());
        int most = design.mostSelected();
        if (set.length - design.fixed() > most) {
            throw new InputException("At most " + Names.count(most, "variable")
                    + " can be reported from this table, not " + (set.length - design.fixed()) + ".");
        }
        Tuning tuning = model.summary().tuning();
        RefitBasis basis = refit(data, set, tuning, work);
        Event event = model.event();
        Targets targets = Targets.of(
                basis,
                set,
                event.chosen(),
                tuning.conventions().covariance(),
                model.summary().options().seed(),
                work);
        // Matched noise holds fixed what the reported model does not explain, so its event depends on that model.
        if (event instanceof Event.MatchedEvent matched) {
            int[] union = Vectors.union(spanning(selected, set, spares), matched.chosen());
            RefitBasis spanned = Arrays.equals(union, set) ? basis : refit(selected, union, tuning, work);
            event = MatchedFaces.event(
                    matched.solution(),
                    spanned.loss().curvature(matched.solution().fit(), work).diagonal(),
                    spanned,
                    work);
        }
        return new Model(
                model.summaryWithoutTargets(),
                model.columns(),
                model.predictors(),
                model.weight(),
                model.codings(),
                event,
                spares.isEmpty()
                        ? targets
                        : onCandidates(targets, selected.design().size()));
    }

    private static RefitBasis refit(Dataset data, int[] set, Tuning tuning, Work work) {
        ResponseFamily family = Families.of(data);
        Loss loss = family.loss(data, data.observed(), work);
        return RefitBasis.of(
                loss, Refit.of(loss, set, loss.interceptOnly(), work), Math.pow(family.scale(tuning.sigma()), 2), work);
    }

    /** The set with each spare predictor replaced by those that determine it. */
    private static int[] spanning(Dataset selected, int[] set, List<Predictor> spares) {
        List<Predictor> own = selected.design().predictors();
        IntStream beneath = IntStream.range(0, own.size())
                .filter(j -> !own.get(j).isReference()
                        && spares.stream().anyMatch(spare -> selected.spare().restsOn(spare, own.get(j))));
        return Vectors.union(Arrays.stream(set).filter(j -> j < own.size()).toArray(), beneath.toArray());
    }

    /** The selection saw only the scores of its own columns, so the directions end there. */
    private static Targets onCandidates(Targets targets, int size) {
        UnaryOperator<List<Target>> cut = list -> list.stream()
                .map(target -> new Target(
                        target.column(),
                        target.predictor(),
                        target.role(),
                        target.estimate(),
                        target.stdError(),
                        Arrays.copyOf(target.direction(), Math.min(size, target.direction().length))))
                .toList();
        return new Targets(
                cut.apply(targets.list()),
                targets.warnings(),
                targets.joint()
                        .map(fit -> new JointFit(
                                cut.apply(fit.members()),
                                fit.covariance(),
                                fit.inverse(),
                                fit.responseMean(),
                                fit.loss())));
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
        Map<String, String> references = new HashMap<>(model.summary().options().references());
        for (ColumnCoding coding : model.codings()) {
            if (coding instanceof ColumnCoding.Text text) {
                text.reference().ifPresent(level -> references.put(text.name(), level));
            }
        }
        Dataset data = new Plan(model.summary()
                        .options()
                        .withExcluded(List.copyOf(present))
                        .withReferences(references))
                .read(CellTable.of(source), work);
        DataSummary expected = model.summary().data();
        if (!data.summary().fingerprint().equals(expected.fingerprint())
                || !data.design().names().equals(model.predictors())) {
            data.close();
            throw new InputException(
                    OTHER_TABLE + "its fingerprint is " + data.summary().fingerprint() + " ("
                            + Names.count(data.summary().rowsUsed(), "row") + "), and the model's is "
                            + expected.fingerprint() + " (" + Names.count(expected.rowsUsed(), "row") + ").");
        }
        return data;
    }

    /** A predictor by its name, or all the indicators of a text column. A level of a whole column stands for the column. */
    private static IntStream find(Design design, String given) {
        Set<String> columns =
                design.predictors().stream().map(Predictor::column).collect(Collectors.toSet());
        String name =
                given.contains("=") && !columns.contains(given) ? new ColumnNames(design.names()).match(given) : given;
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
