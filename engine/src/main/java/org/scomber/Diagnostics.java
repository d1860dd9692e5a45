package org.scomber;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.diagnostics.Baseline;
import org.scomber.internal.diagnostics.Checks;

/**
 * The checks that a review panel asks for. Each is its own kind of {@link Finding}, or {@link Skipped} or {@link Failed},
 * or null if it was not asked for.
 *
 * <pre>{@code
 * if (Diagnostics.of(assessment).jitter() instanceof Diagnostics.Jitter jitter) { ... }
 * }</pre>
 *
 * @param converged whether the fit did
 * @param reason why it did not
 * @param verdicts one for each check that was asked for, by {@link Check#key}
 * @param warnings those of the fit, and then of refits and checks that failed
 */
public record Diagnostics(
        boolean converged,
        @Nullable String reason,
        @Nullable Finding residuals,
        @Nullable Finding profiles,
        @Nullable Finding jitter,
        @Nullable Finding leaveOneOut,
        @Nullable Finding hindcast,
        @Nullable Finding laplaceCheck,
        Map<String, Verdict> verdicts,
        List<String> warnings)
        implements Versioned {

    /** Runs every check, with the default settings. */
    public static Diagnostics of(Assessment assessment) {
        return of(assessment, Settings.defaults());
    }

    /**
     * Runs the checks side by side. One that fails says so, and the rest still run.
     *
     * @throws InputException if a parameter to profile is not one that the case estimates
     */
    public static Diagnostics of(Assessment assessment, Settings settings) {
        Baseline baseline;
        synchronized (assessment.fitted) {
            baseline = Baseline.of(assessment.fitted, assessment.result());
        }
        return Checks.run(baseline, settings);
    }

    /** The checks, in the order in which they are reported. */
    public enum Check {
        RESIDUALS,
        PROFILES,
        JITTER,
        LEAVE_ONE_OUT,
        HINDCAST,
        LAPLACE_CHECK;

        /** Its key in the JSON, such as {@code leave_one_out}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What to run. Start from {@link #defaults}; each {@code with} method gives a changed copy.
     *
     * @param parameters those to profile; if empty, the few that matter most
     * @param jitters the number of scattered starts
     * @param peels how many years of each index the hindcast predicts
     * @param seed of everything that is drawn at random
     */
    public record Settings(Set<Check> checks, List<String> parameters, int jitters, int peels, long seed) {
        /** Throws {@link InputException} unless there is at least one jitter and one peel. */
        public Settings {
            checks = Set.copyOf(checks);
            parameters = List.copyOf(parameters);
            if (jitters < 1 || peels < 1) {
                throw new InputException(
                        jitters < 1 ? "jitters" : "peels",
                        "the value is " + (jitters < 1 ? jitters : peels),
                        "Give 1 or more");
            }
        }

        /** Every check, with 100 jitters, 5 peels and seed 1. */
        public static Settings defaults() {
            return new Settings(EnumSet.allOf(Check.class), List.of(), 100, 5, 1);
        }

        /** Runs only these checks. */
        public Settings withChecks(Check... only) {
            return new Settings(Set.copyOf(List.of(only)), parameters, jitters, peels, seed);
        }

        /** Profiles these parameters. */
        public Settings withParameters(List<String> names) {
            return new Settings(checks, names, jitters, peels, seed);
        }

        /** Refits from this many scattered starts. */
        public Settings withJitters(int count) {
            return new Settings(checks, parameters, count, peels, seed);
        }

        /** Predicts this many years of each index. */
        public Settings withPeels(int count) {
            return new Settings(checks, parameters, jitters, count, seed);
        }

        /** Draws from another seed. */
        public Settings withSeed(long value) {
            return new Settings(checks, parameters, jitters, peels, value);
        }
    }

    /** How a check came out; {@code LOOK} means that there is something to look at. */
    public enum Status {
        FINE,
        LOOK,
        SKIPPED,
        FAILED
    }

    /** How a check came out, with a sentence or two for an assessor. */
    public record Verdict(Status status, String message) {}

    /** What one check found. */
    public sealed interface Finding
            permits Skipped, Failed, Residuals, Profiles, Jitter, LeaveOneOut, Hindcast, LaplaceCheck {}

    /** Why a check does not apply to this case. */
    public record Skipped(String skipped) implements Finding {}

    /** Why a check could not be finished. */
    public record Failed(String failed) implements Finding {}

    /**
     * Residuals of the data, and of the random effects. Data are keyed by fleet or index, and its compositions as in {@code
     * commercial[length_composition]}.
     *
     * @param oneStepAhead independent and standard normal if the model is right
     * @param pearson about the fitted values, so neither independent nor of unit variance
     * @param process by process, such as {@code recruitment}; empty without random effects
     */
    public record Residuals(
            Map<String, ResidualTable> oneStepAhead, Map<String, ResidualTable> pearson, Map<String, Envelope> process)
            implements Finding {}

    /**
     * The residuals of one table, with an entry for each observation. One that does not exist is NaN.
     *
     * @param source the name of the fleet or index
     * @param table its key in the case, such as {@code catch_at_age}, {@code data} or {@code length_composition}
     * @param age null unless the table is by age
     * @param length the midpoint of the bin; null unless the table is by length
     * @param tests null for Pearson residuals, for which they would not hold
     */
    public record ResidualTable(
            String source,
            String table,
            int[] year,
            int @Nullable [] age,
            double @Nullable [] length,
            double[] residual,
            @Nullable Tests tests) {}

    /**
     * Whether n residuals are independent and standard normal. Each p is two-sided.
     *
     * @param biasP of a mean of 0
     * @param spreadP of a standard deviation of 1
     * @param yearCorrelation with the residual of the year before, at the same age or length
     * @param binCorrelation with the residual of the age or length before, in the same year
     */
    public record Tests(
            int n,
            double mean,
            double biasP,
            double sd,
            double spreadP,
            double yearCorrelation,
            double yearCorrelationP,
            double binCorrelation,
            double binCorrelationP) {}

    /**
     * The standardised steps of one process, over draws of the random effects given the data.
     *
     * @param normalQuantile what the i-th smallest step should be
     * @param lower the 2.5% point of the i-th smallest step, like {@code median} and {@code upper} (97.5%)
     * @param outside the share of the quantiles that are outside that band
     * @param year of each step in {@code residual}
     * @param residual the steps of one draw, in the model's order
     * @param tests of that draw
     */
    public record Envelope(
            double[] normalQuantile,
            double[] lower,
            double[] median,
            double[] upper,
            double outside,
            int[] year,
            double[] residual,
            Tests tests) {}

    /** Likelihood profiles, by parameter. Unmodifiable. */
    public static final class Profiles extends ByName<Profile> implements Finding {
        /** A copy of these, in their order. */
        public Profiles(Map<String, Profile> profiles) {
            super(profiles);
        }
    }

    /**
     * The least objective with one parameter held at each of some rising values.
     *
     * @param lower where the objective has risen by 1.9207, like {@code upper}; NaN if it never does on that side
     * @param components the parts of the objective at each value, by table of data and by process, which sum to it
     */
    public record Profile(
            double estimate,
            double lower,
            double upper,
            double[] value,
            double[] objective,
            Map<String, double[]> components) {}

    /**
     * Refits from scattered starts.
     *
     * @param atBest how many converged to within 0.001 of the best objective
     * @param best the least objective of the fit and the converged runs
     * @param objective of each run; NaN if it did not converge
     * @param better the estimates at an optimum that is better than the fit's, if one was found
     */
    public record Jitter(
            int runs,
            int converged,
            int atBest,
            double best,
            double[] objective,
            @Nullable Map<String, Double> better) implements Finding {}

    /** The fit without each index, by the index that was left out. Unmodifiable. */
    public static final class LeaveOneOut extends ByName<Refit> implements Finding {
        /** A copy of these, in their order. */
        public LeaveOneOut(Map<String, Refit> refits) {
            super(refits);
        }
    }

    /**
     * A fit to part of the data.
     *
     * @param reason why it did not converge
     * @param series empty if no optimum was found
     */
    public record Refit(boolean converged, @Nullable String reason, double objective, Map<String, Series> series) {}

    /** Predictions of index values that the fit was not given, by index. */
    public record Hindcast(Map<String, Predictions> indices) implements Finding {}

    /**
     * One index, predicted a year ahead.
     *
     * @param mase Σ |log(observed / predicted)| / Σ |log(observed / naive)|; below 1 the model beats the naive forecast
     * @param age null for a series
     * @param naive the last value that was observed before
     */
    public record Predictions(
            double mase, int[] year, int @Nullable [] age, double[] observed, double[] predicted, double[] naive) {}

    /**
     * Whether the score has mean 0 on data simulated from the fit, as it has if the Laplace approximation is exact.
     *
     * @param replicates the data sets that were drawn, of which {@code used} gave a score
     * @param pValue of Hotelling's test
     */
    public record LaplaceCheck(int replicates, int used, double pValue, Map<String, Bias> parameters)
            implements Finding {}

    /**
     * What the mean score implies for one parameter.
     *
     * @param meanScore the mean gradient of the objective, on the working scale
     * @param bias on the natural scale
     * @param biasInSe in standard errors of the estimate, on the working scale
     * @param noiseInSe the standard error of {@code biasInSe} that comes from simulating
     */
    public record Bias(double meanScore, double bias, double biasInSe, double noiseInSe) {}

    private abstract static class ByName<T> extends AbstractMap<String, T> {
        private final Map<String, T> entries;

        ByName(Map<String, T> entries) {
            this.entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        @Override
        public Set<Map.Entry<String, T>> entrySet() {
            return entries.entrySet();
        }
    }
}
