package org.scomber;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.advice.Basis;
import org.scomber.internal.advice.ReferenceTable;

/**
 * The reference points of a fit, by the case's {@code [reference_points]} and {@code [recruitment]}. Fishing levels are
 * on the scale of the fit's series {@code f}. Without a stock-recruit curve, what needs one is null.
 *
 * @param converged whether the fit did
 * @param reason why not
 * @param years the first and last year over which M, weights and maturity were averaged
 * @param fYears the same for F
 * @param spr0 unfished spawning biomass per recruit
 * @param points by name, such as "current", "spr30" or "msy"; null where no level meets the condition
 * @param byYear null unless the case asks for it
 * @param intervals null if the fit has no covariance
 * @param warnings those of the fit, and then its own
 */
public record ReferencePoints(
        boolean converged,
        @Nullable String reason,
        int[] years,
        int[] fYears,
        double spr0,
        Map<String, @Nullable Point> points,
        @Nullable ByYear byYear,
        @Nullable StockRecruit stockRecruit,
        @Nullable Double steepness,
        @Nullable Equilibrium unfished,
        @Nullable Equilibrium msy,
        @Nullable Status status,
        @Nullable Intervals intervals,
        YieldCurve yieldCurve,
        Recruits recruits,
        List<String> warnings)
        implements Versioned {

    /**
     * Works out the reference points of a fit.
     *
     * @throws InputException if the years that the case chooses give none, as when the fishery was closed in them
     */
    public static ReferencePoints of(Assessment assessment) {
        synchronized (assessment.fitted) {
            return new ReferenceTable(new Basis(assessment.fitted)).result(assessment.result(), assessment.options());
        }
    }

    /**
     * A fishing level, with the spawning biomass and yield per recruit that it gives.
     *
     * @param multiplier f over current F
     */
    public record Point(double f, double multiplier, double spr, double sprPercent, double ypr) {}

    /**
     * The points from each single year's biology and F.
     *
     * @param sprPercent at the year's own F
     * @param f the level of each point, NaN where it has none
     */
    public record ByYear(int[] year, double[] spr0, double[] sprPercent, Map<String, double[]> f) {}

    /**
     * The stock-recruit curve.
     *
     * @param sigma the standard deviation of log recruitment about it
     * @param fittedAfterwards whether it was fitted to the estimates, and not estimated with them
     */
    public record StockRecruit(String form, double alpha, double beta, double sigma, boolean fittedAfterwards) {}

    /** The stock that replaces itself at a fishing level. */
    public record Equilibrium(double yield, double ssb, double recruitment, double biomass) {}

    /** The last year's SSB and current F, each over its reference. */
    public record Status(double ssbOverSsb0, double ssbOverSsbMsy, double fOverFMsy) {}

    /** The 2.5% and 97.5% points over the draws; NaN if more than 5% of them lack the quantity. */
    public record Interval(double lower, double upper) {}

    /**
     * Intervals from draws about the fit, keyed as the estimates are in JSON. A curve that was fitted afterwards is the
     * same in every draw, so its own uncertainty is not in them.
     *
     * @param f of each point
     */
    public record Intervals(
            int draws,
            Map<String, Interval> f,
            @Nullable Map<String, Interval> unfished,
            @Nullable Map<String, Interval> msy,
            @Nullable Map<String, Interval> status) {}

    /** Quantities per recruit, and equilibrium yield and SSB, over a range of fishing levels. */
    public record YieldCurve(
            double[] f, double[] sprPercent, double[] ypr, double @Nullable [] yield, double @Nullable [] ssb) {}

    /**
     * Each year's recruits beside their parents, and the line that projections draw recruits about.
     *
     * @param lag years from spawners to their recruits
     * @param ssb of {@code lag} years before
     * @param form of the curve; null if there is none
     * @param curveRecruitment at each {@code curveSsb}; the geometric mean if there is no curve
     */
    public record Recruits(
            int lag,
            int[] year,
            double[] ssb,
            double[] recruitment,
            @Nullable String form,
            double[] curveSsb,
            double[] curveRecruitment) {
        /**
         * These alone, which is quick.
         *
         * @throws InputException if there are too few years to fit the case's curve to
         */
        public static Recruits of(Assessment assessment) {
            synchronized (assessment.fitted) {
                return ReferenceTable.recruits(new Basis(assessment.fitted));
            }
        }
    }
}
