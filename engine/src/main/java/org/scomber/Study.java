package org.scomber;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.study.Experiment;
import org.scomber.internal.study.Run;

/**
 * What a simulation study found. Bias is estimate / truth - 1, where the truth is that data set's own, and every summary is
 * of the fits that converged. {@code pairs} is the same to the last digit however the work was split or interrupted.
 *
 * @param shard such as {@code "2/8"}, if this covers only that share of the replicates
 * @param converged whether the fit of every case to its own data did
 * @param reason why one did not
 * @param fits those of simulated data, whether or not they converged
 * @param fitsRun those that were not found stored
 */
public record Study(
        StudyPlan.Kind kind,
        Simulation.Kind draw,
        long seed,
        @Nullable String shard,
        boolean converged,
        @Nullable String reason,
        List<String> warnings,
        int fits,
        int fitsRun,
        List<Pair> pairs)
        implements Versioned {

    /**
     * One case, fitted to the data sets of one.
     *
     * @param atBound the converged fits that have a parameter at a bound
     * @param lowestAic in a cross-test, the data sets on which this case had the lowest AIC of those that converged
     * @param lowestAicAllConverged the same, counting only the data sets on which every case converged
     * @param parameters those that the fitted case estimates and the true one has
     */
    public record Pair(
            String truth,
            String fitted,
            int replicates,
            int converged,
            int atBound,
            @Nullable Integer lowestAic,
            @Nullable Integer lowestAicAllConverged,
            Map<String, ParameterBias> parameters,
            Map<String, SeriesBias> series) {}

    /**
     * How well a parameter is estimated.
     *
     * @param biasInterval the 95% interval of the median bias, from order statistics; NaN with fewer than 6 fits
     * @param lower the 2.5% point of the bias
     * @param upper the 97.5% point of the bias
     * @param coverage the share of intervals, estimate ± 1.96 se on the working scale, that hold the truth
     * @param atBound the fits in which it ended at a bound, and so has no interval
     */
    public record ParameterBias(
            double truth,
            double medianBias,
            double[] biasInterval,
            double lower,
            double upper,
            double coverage,
            int atBound,
            Histogram histogram) {}

    /** Counts of estimates between equally spaced edges. The outer bins also take the furthest 0.5% on each side. */
    public record Histogram(double[] edges, int[] counts) {}

    /**
     * How well a series is estimated, year by year.
     *
     * @param biasInterval the 95% interval of each year's median bias
     * @param lower the 2.5% points of the bias
     * @param upper the 97.5% points of the bias
     * @param coverage the share of intervals, estimate × exp(± 1.96 se / estimate), that hold the truth
     * @param truth the true values; their medians if each data set has its own
     */
    public record SeriesBias(
            int[] year,
            double[] medianBias,
            double[][] biasInterval,
            double[] lower,
            double[] upper,
            double[] coverage,
            double[] truth,
            Band estimate) {}

    /** Each year's 2.5%, 50% and 97.5% points. */
    public record Band(double[] lower, double[] median, double[] upper) {}

    /**
     * One fit to one data set.
     *
     * @param number of the data set, from 1
     * @param reason why it did not converge; null if it did
     */
    public record Replicate(
            String truth,
            String fitted,
            int number,
            @Nullable String reason,
            double objective,
            double aic,
            double maxGradient,
            Map<String, FitResult.Estimate> parameters) {}

    /**
     * Fits each case, runs the replicates that are not stored yet, and summarises them all.
     *
     * @throws InputException if the plan's folder holds another study, or the cases of a cross-test do not share their data
     * @throws java.io.UncheckedIOException if a replicate cannot be stored; those that were are kept
     */
    public static Study run(StudyPlan plan, Options options) {
        return run(plan, plan.fitCases(options), options, replicate -> {});
    }

    /**
     * The same, from the result of {@link StudyPlan#fitCases}.
     *
     * @param table hears of every fit once all are done, pair by pair and in order of number
     */
    public static Study run(StudyPlan plan, List<Assessment> fits, Options options, Consumer<Replicate> table) {
        if (!fits.stream().map(Assessment::source).toList().equals(plan.cases())) {
            throw new IllegalArgumentException("The fits must be those of the plan's cases, in order");
        }
        List<Experiment.Member> members = new ArrayList<>();
        for (int i = 0; i < fits.size(); i++) {
            synchronized (fits.get(i).fitted) {
                members.add(Experiment.Member.of(plan.design.names().get(i), fits.get(i).fitted, options));
            }
        }
        return new Run(plan.design, members, options).study(table);
    }
}
