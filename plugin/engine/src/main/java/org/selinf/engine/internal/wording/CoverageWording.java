package org.selinf.engine.internal.wording;

import static org.selinf.engine.internal.wording.Figures.count;

import org.selinf.engine.result.Coverage;
import org.selinf.engine.result.CoverageResult;

/** The sentences about a coverage check that its plot, page and text share. */
public final class CoverageWording {
    public static final String PIVOTS =
            "A pivot is the chance, under the true effect, of an estimate above the one seen. A valid"
                    + " method spreads its pivots evenly from 0 to 1. Pivots that pile up near 0 or 1 are intervals that miss.";

    /** With fewer intervals than this, the simulation error is itself too rough to judge by. */
    private static final int ENOUGH_INTERVALS = 50;

    private CoverageWording() {}

    public static String title(CoverageResult result) {
        return "Do the " + Figures.level(result.inference().level()) + " intervals hold the truth that often?";
    }

    public static String outcome(CoverageResult result) {
        Coverage selective = result.selective();
        if (selective.intervals() == 0) {
            return "No simulated response gave an interval, so there is nothing to judge. Try more replications, or"
                    + " settings that select more variables.";
        }
        return "The selective intervals held it " + Figures.percent(selective.coverage(), 1) + " of the time, "
                + judgement(selective, result.inference().level()) + ". The naive ones held it "
                + Figures.percent(result.naive().coverage(), 1) + " of the time.";
    }

    /** The estimated error vanishes when every interval covers, so the binomial one at the level is its floor. */
    private static String judgement(Coverage figures, double level) {
        if (figures.intervals() < ENOUGH_INTERVALS) {
            return "but with only " + count(figures.intervals(), "interval")
                    + " that says little: run more replications";
        }
        double binomial = Math.sqrt(level * (1 - level) / figures.intervals());
        double error = figures.simulationError() > binomial ? figures.simulationError() : binomial;
        String promised = "the promised " + Figures.level(level);
        if (Math.abs(figures.coverage() - level) <= 2 * error) {
            return "which agrees with " + promised + " within simulation error";
        }
        return figures.coverage() < level
                ? "which falls short of " + promised + " by more than simulation error"
                : "which is more than " + promised;
    }

    /** What was simulated. */
    public static String design(CoverageResult result) {
        String truth =
                switch (result.options().truth()) {
                    case NULL -> "no predictor has an effect";
                    case FITTED -> "the model fitted to the real data is true";
                };
        return "From " + count(result.options().replications(), "simulation") + " of "
                + SafeText.quoted(result.selection().options().response()) + " on the real predictors, in which "
                + truth
                + ".";
    }
}
