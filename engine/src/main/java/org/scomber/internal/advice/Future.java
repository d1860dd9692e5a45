package org.scomber.internal.advice;

import static org.scomber.ad.kernels.Elementary.exp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.scomber.internal.advice.ProjectionSettings.CurveIs;

/** One simulation of the years after the last. */
final class Future {
    /**
     * What was recorded in each year.
     *
     * @param missedCatch the years whose catch was more than could be taken
     */
    record Path(double[] ssb, double[] recruitment, double[] biomass, double[] f, double[] yield, BitSet missedCatch) {
        boolean isFinite() {
            return Arrays.stream(new double[][] {ssb, recruitment, biomass, f, this.yield})
                    .flatMapToDouble(Arrays::stream)
                    .allMatch(Double::isFinite);
        }
    }

    /**
     * What a simulation starts from.
     *
     * @param survivors those of the last year, by their age in it
     * @param parents the SSB behind the recruits of each first year whose parents are in the past; one for each year of lag
     */
    record Outset(double[] survivors, double[] parents, Schedule schedule, Curve curve) {}

    private static final double TOLERANCE = 1e-12;
    private static final int MOST_EVALUATIONS = 2000;

    private final ProjectionSettings settings;
    private final double[] parents;
    private final Schedule schedule;
    private final Curve curve;
    private final double target;
    private final Path path;
    /** Numbers at the start of the present year, without its recruits. */
    private double[] older;

    /** The target is the fishing level before the multiplier and the sliding rule. */
    Future(ProjectionSettings settings, Outset outset, double target) {
        this.settings = settings;
        this.parents = outset.parents();
        this.schedule = outset.schedule();
        this.curve = outset.curve();
        this.target = target;
        int years = settings.years();
        path = new Path(
                new double[years],
                new double[years],
                new double[years],
                new double[years],
                new double[years],
                new BitSet());
        older = aged(outset.survivors());
    }

    /** With recruits exactly on the curve. */
    Path run() {
        return withDeviations(new double[settings.years()]);
    }

    /** With recruits about the curve, from a standard normal value for each year. */
    Path run(double[] normals) {
        double mean = settings.curveIs() == CurveIs.MEAN ? -curve.sigma() * curve.sigma() / 2 : 0;
        return withDeviations(
                Arrays.stream(normals).map(z -> mean + curve.sigma() * z).toArray());
    }

    private Path withDeviations(double[] deviations) {
        for (int t = 0; t < deviations.length; t++) {
            double recruits = recruits(t, exp(deviations[t]));
            double[] n = with(recruits);
            double level = level(t, n);
            path.recruitment()[t] = recruits;
            path.f()[t] = level;
            path.ssb()[t] = ssb(n, level);
            path.yield()[t] = landed(n, level);
            path.missedCatch().set(t, t < settings.catches().length && isOutOfReach(settings.catches()[t], n));
            for (int a = 0; a < n.length; a++) {
                path.biomass()[t] += n[a] * schedule.weight()[a];
                n[a] *= schedule.survival(a, level);
            }
            older = aged(n);
        }
        return path;
    }

    private double[] aged(double[] survivors) {
        int last = survivors.length - 1;
        double[] next = new double[survivors.length];
        System.arraycopy(survivors, 0, next, 1, last);
        next[last] += schedule.plusGroup() ? survivors[last] : 0;
        return next;
    }

    private double[] with(double recruits) {
        double[] n = older.clone();
        n[0] += recruits;
        return n;
    }

    private double recruits(int t, double factor) {
        int lag = parents.length;
        if (!curve.dependsOnSsb()) {
            return factor * curve.alpha();
        }
        if (lag > 0) {
            return factor * curve.recruits(t >= lag ? path.ssb()[t - lag] : parents[t]);
        }
        return fixedPoint(recruits -> {
            double[] n = with(recruits);
            return factor * curve.recruits(ssb(n, level(t, n)));
        });
    }

    /**
     * With no lag, recruits may add to their own parents or change the F on them. Every curve is bounded, so the fixed
     * point can be bracketed, where plain iteration might swing for ever.
     */
    private static double fixedPoint(DoubleUnaryOperator produced) {
        double high = produced.applyAsDouble(0);
        double next = produced.applyAsDouble(high);
        if (next == high) {
            return high;
        }
        double low = 0;
        while (next > high) {
            low = high;
            high = 2 * next;
            next = produced.applyAsDouble(high);
        }
        return root(recruits -> recruits - produced.applyAsDouble(recruits), low, high);
    }

    /** By the first rule that applies: the year's catch, an interim year, or the target. */
    private double level(int t, double[] n) {
        if (t < settings.catches().length) {
            double wanted = settings.catches()[t];
            double top = schedule.highestLevel();
            return isOutOfReach(wanted, n) ? top : root(level -> landed(n, level) - wanted, 0, top);
        }
        return t < settings.interimYears() ? schedule.currentF() : target * settings.multiplier() * sliding(n);
    }

    private boolean isOutOfReach(double wanted, double[] n) {
        return landed(n, schedule.highestLevel()) < wanted;
    }

    /** (S' - ban) / (limit - ban) within 0 and 1, where S' is the SSB at current F. */
    private double sliding(double[] n) {
        if (Double.isNaN(settings.ssbLimit())) {
            return 1;
        }
        double share = (ssb(n, schedule.currentF()) - settings.ssbBan()) / (settings.ssbLimit() - settings.ssbBan());
        return Math.max(0, Math.min(1, share));
    }

    private double ssb(double[] n, double level) {
        double sum = 0;
        for (int a = 0; a < n.length; a++) {
            sum += n[a] * schedule.spawning(a, level);
        }
        return sum;
    }

    private double landed(double[] n, double level) {
        double sum = 0;
        for (int a = 0; a < n.length; a++) {
            sum += n[a] * schedule.catchWeight()[a] * schedule.caught(a, level);
        }
        return sum;
    }

    /** Of a function that rises through 0; NaN if a wild draw has left it without values. */
    private static double root(DoubleUnaryOperator function, double low, double high) {
        double atLow = function.applyAsDouble(low);
        if (atLow == 0) {
            return low;
        }
        if (!(atLow < 0 && function.applyAsDouble(high) >= 0 && Double.isFinite(high))) {
            return Double.NaN;
        }
        return new BrentSolver(TOLERANCE, Double.MIN_NORMAL, 0)
                .solve(MOST_EVALUATIONS, function::applyAsDouble, low, high);
    }
}
