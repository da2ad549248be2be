package org.selinf.engine.internal.family;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.selinf.engine.internal.check.FitChecks;
import org.selinf.engine.internal.check.SimulationChecks;
import org.selinf.engine.internal.check.TableChecks;
import org.selinf.engine.internal.data.CellRule;
import org.selinf.engine.internal.data.Dataset;
import org.selinf.engine.internal.data.Outcome;
import org.selinf.engine.internal.data.ResponseCoding;
import org.selinf.engine.internal.data.RoleCells;
import org.selinf.engine.internal.data.RowRole;
import org.selinf.engine.internal.fit.Loss;
import org.selinf.engine.internal.fit.Refit;
import org.selinf.engine.internal.support.Names;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.PredictionKind;
import org.selinf.engine.result.SelectionSummary;
import org.selinf.engine.result.SigmaMethod;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;

/** Times to an event or to censoring, with hazards in proportion to e<sup>Xβ</sup>. */
final class CoxFamily implements ResponseFamily {
    private static final Set<String> EVENT_WORDS = Set.of(
            "true",
            "t",
            "yes",
            "y",
            "event",
            "dead",
            "died",
            "death",
            "deceased",
            "failed",
            "failure",
            "relapse",
            "relapsed");
    private static final Set<String> CENSORED_WORDS = Set.of(
            "false", "f", "no", "n", "0", "none", "no event", "censored", "censor", "alive", "living", "survived");

    @Override
    public FamilyWords words() {
        return new FamilyWords(
                "cox",
                "Cox regression",
                Optional.of("hazard ratio"),
                "sets apart rows that have no events, or all the earliest");
    }

    @Override
    public Defaults earliestDefaults() {
        return Defaults.TWO;
    }

    @Override
    public Set<RowRole> ownRoles() {
        return Set.of(RowRole.STATUS);
    }

    @Override
    public void check(SelectionOptions options, Column response) {
        new Refusals(words())
                .sigma(options)
                .text(response)
                .refuse(
                        options.status().isEmpty(),
                        "The cox family needs a status column, which tells events from censored times.")
                .refuse(
                        options.covariance() == Covariance.BOOTSTRAP,
                        "The bootstrap is not available for the cox family. Use the sandwich covariance.");
    }

    @Override
    public Optional<CellRule> rule() {
        return Optional.of(
                new CellRule(time -> time >= 0, "a time cannot be negative", "Correct it, or leave the row out."));
    }

    @Override
    public ResponseCoding code(SelectionOptions options, Map<RowRole, RoleCells> cells) {
        RoleCells status = cells.get(RowRole.STATUS);
        String subject = "The status " + Names.quote(status.column());
        if (status.isConstant()) {
            String only = EventValue.last(status).label();
            if (!options.event()
                    .map(only::equalsIgnoreCase)
                    .orElse(isOneOf(EVENT_WORDS, only) || only.equals("1") || only.equals("2"))) {
                throw new InputException(subject + " has no events: it is " + Names.quote(only)
                        + " in every row used. If that marks an event, name it as the event.");
            }
            Refusals.constant(cells.get(RowRole.RESPONSE));
        }
        Optional<EventValue> known = options.event()
                .map(wanted -> EventValue.named(status, wanted, subject))
                .or(() -> recognised(status));
        EventValue event = known.orElse(EventValue.last(status));
        ResponseCoding.Events events = event.events();
        List<String> warnings = events
                .other()
                .filter(other -> known.isEmpty())
                .map(other -> TableChecks.guessedEvent(status.column(), event.label(), other))
                .stream()
                .toList();
        return new ResponseCoding(
                Family.COX, Map.of(RowRole.STATUS, event.coding()), 0, Optional.of(events), 1, 1, warnings);
    }

    /** The event of 0/1, of 1/2, or of two words of which at least one is known and neither contradicts the other. */
    private static Optional<EventValue> recognised(RoleCells status) {
        List<String> labels = List.copyOf(status.values().keySet());
        if (labels.size() == 1 || labels.equals(List.of("0", "1")) || labels.equals(List.of("1", "2"))) {
            return Optional.of(EventValue.last(status));
        }
        int second = leaning(labels.get(1)) - leaning(labels.get(0));
        return second == 0 ? Optional.empty() : Optional.of(new EventValue(status, labels.get(second > 0 ? 1 : 0)));
    }

    private static int leaning(String label) {
        return isOneOf(EVENT_WORDS, label) ? 1 : isOneOf(CENSORED_WORDS, label) ? -1 : 0;
    }

    private static boolean isOneOf(Set<String> words, String label) {
        return words.contains(label.strip().toLowerCase(Locale.ROOT));
    }

    @Override
    public Loss loss(Dataset data, Outcome outcome, Work work) {
        return CoxLoss.of(data, outcome, work);
    }

    @Override
    public NoiseLevel noise(Loss loss, OptionalDouble givenSigma, Work work) {
        if (loss.meanWeight() == 0) {
            throw new InputException("The status has no events.");
        }
        return NoiseLevel.ofModel(loss, SigmaMethod.SURVIVAL, work);
    }

    @Override
    public double sampleSize(Loss loss) {
        return loss.meanWeight() * loss.data().design().rows();
    }

    @Override
    public boolean needsAllRows() {
        return true;
    }

    @Override
    public boolean hasIntercept() {
        return false;
    }

    @Override
    public List<String> warnings(Loss loss, Refit refit, FitChecks checks, Work work) {
        return Stream.of(
                        checks.fewEvents(loss.meanWeight(), loss.data().design().weight(), "The status marks", "event"),
                        checks.nonProportionalHazards(HazardDrift.of((CoxLoss) loss, refit, work)))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public PredictionKind predicts() {
        return PredictionKind.HAZARD_RATIO;
    }

    @Override
    public double mean(double linear) {
        return Math.exp(linear);
    }

    /** That of a count of events. */
    @Override
    public double variance(double mean) {
        return mean;
    }

    @Override
    public Optional<String> simulationWarning(SelectionSummary selection) {
        return selection
                .options()
                .weights()
                .flatMap(column -> SimulationChecks.oneTimeForCountedRows(
                        column, selection.tuning().conventions().covariance()));
    }

    @Override
    public ResponseSimulator simulator(Dataset data, double[] linear, ResponseSimulator.Sampling sampling, Work work) {
        return SurvivalSimulator.of(data, linear, sampling.seed(), work);
    }
}
