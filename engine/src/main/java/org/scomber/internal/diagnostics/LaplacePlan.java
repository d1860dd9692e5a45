package org.scomber.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.distribution.continuous.FDistribution;
import org.scomber.Diagnostics.Bias;
import org.scomber.Diagnostics.Check;
import org.scomber.Diagnostics.LaplaceCheck;
import org.scomber.ad.Objective;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.Statistics;
import org.scomber.internal.Streams;
import org.scomber.internal.model.Range;
import org.scomber.internal.simulation.Draw;
import org.scomber.internal.simulation.Simulator;

/**
 * The gradient of a true negative log likelihood has mean 0 over data simulated at the same parameters. If that of the
 * Laplace approximation has mean m, the estimates are biased by about -V m, with V their covariance.
 */
final class LaplacePlan implements Plan {
    private static final int FEWEST_REPLICATES = 200;
    private static final int REPLICATES_A_JOB = 20;
    private static final double LEVEL = 0.01;
    /** A smaller bias, in standard errors, leaves a 95% interval with 94% coverage. */
    private static final double NOTABLE = 0.3;

    private static final double MOST_FAILED = 0.1;
    private static final double DIFFERENCE_STEP = 1e-5;

    private final Baseline baseline;
    private final long seed;
    /** The positions of the parameters that are not at a bound. */
    private final int[] tested;

    private final double[][] gradients;

    private LaplacePlan(Baseline baseline, int[] tested, long seed) {
        this.baseline = baseline;
        this.tested = tested;
        this.seed = seed;
        gradients = new double[Math.max(FEWEST_REPLICATES, 2 * tested.length)][baseline.parameters().length];
    }

    static Plan of(Baseline baseline, long seed) {
        int[] tested = IntStream.range(0, baseline.held().length)
                .filter(j -> !baseline.held()[j])
                .toArray();
        if (baseline.modes().length == 0) {
            return Plan.skipped("The model has no random effects, so its objective is exact.");
        }
        if (tested.length == 0) {
            return Plan.skipped("The case estimates no parameter.");
        }
        return baseline.result().converged()
                ? new LaplacePlan(baseline, tested, seed)
                : Plan.skipped("The fit did not converge, so there are no estimates to simulate from.");
    }

    @Override
    public List<Runnable> jobs() {
        return Plan.numbered((gradients.length - 1) / REPLICATES_A_JOB + 1, job -> simulate(job * REPLICATES_A_JOB));
    }

    private void simulate(int first) {
        Simulator simulator = new Simulator(baseline.model(), baseline.parameters(), baseline.modes());
        Objective objective = baseline.model().objective().copy();
        for (int i = first; i < Math.min(first + REPLICATES_A_JOB, gradients.length); i++) {
            baseline.model().options().checkCancelled();
            Draw draw = simulator.draw(
                    false, Streams.of(seed, Check.LAPLACE_CHECK.key().hashCode(), i));
            draw.putInto(objective);
            objective.startFrom(draw.states());
            objective.evaluate(baseline.parameters(), gradients[i]);
        }
    }

    @Override
    public Conclusion conclude() {
        double[] penalties =
                Arrays.stream(tested).mapToDouble(this::penaltySlope).toArray();
        double[][] scores = Arrays.stream(gradients)
                .filter(gradient -> !Double.isNaN(gradient[0]))
                .map(gradient -> IntStream.range(0, tested.length)
                        .mapToDouble(k -> gradient[tested[k]] - penalties[k])
                        .toArray())
                .toArray(double[][]::new);
        int failed = gradients.length - scores.length;
        String lost = "The objective had no value on " + failed + " of " + gradients.length + " simulated data sets.";
        if (scores.length <= tested.length + 1) {
            return Conclusion.failed(Check.LAPLACE_CHECK, lost);
        }
        Map<String, Bias> biases = new LinkedHashMap<>();
        for (int k = 0; k < tested.length; k++) {
            biases.put(baseline.free().get(tested[k]).name(), bias(scores, k));
        }
        double p = hotelling(scores);
        List<String> concerns = new ArrayList<>(p < LEVEL ? notable(biases) : List.of());
        if (failed > MOST_FAILED * gradients.length) {
            concerns.add(lost + " The process may wander to extremes, such as a collapse; the test is of the rest.");
        }
        return Conclusion.of(
                new LaplaceCheck(gradients.length, scores.length, p, biases),
                p < LEVEL
                        ? "The score's mean is not 0, but no parameter is clearly biased by " + NOTABLE
                                + " standard errors."
                        : "The score's mean is consistent with 0"
                                + (Double.isNaN(p) ? "." : " (p = " + Conclusion.decimals(p) + ")."),
                concerns,
                failed == 0 ? List.of() : List.of(lost));
    }

    /** A penalty is no part of the likelihood, and its slope is the same on all data. */
    private double penaltySlope(int position) {
        double slope = 0;
        Values values = baseline.values();
        for (int sign = -1; sign <= 1; sign += 2) {
            values.set(
                    baseline.free().get(position).working(), baseline.parameters()[position] + sign * DIFFERENCE_STEP);
            for (Var penalty : baseline.description().penalties().values()) {
                slope += sign * values.get(penalty) / (2 * DIFFERENCE_STEP);
            }
        }
        return slope;
    }

    private Bias bias(double[][] scores, int k) {
        double[] covariance = baseline.covariance()[tested[k]];
        double[] shifts = Arrays.stream(scores)
                .mapToDouble(score -> -IntStream.range(0, score.length)
                        .mapToDouble(i -> covariance[tested[i]] * score[i])
                        .sum())
                .toArray();
        double shift = Statistics.mean(shifts);
        double variance = Arrays.stream(shifts)
                        .map(each -> (each - shift) * (each - shift))
                        .sum()
                / (shifts.length - 1);
        double se = Math.sqrt(covariance[tested[k]]);
        double estimate = baseline.parameters()[tested[k]];
        Range range = baseline.free().get(tested[k]).range();
        return new Bias(
                Statistics.mean(
                        Arrays.stream(scores).mapToDouble(score -> score[k]).toArray()),
                range.toNatural(estimate + shift) - range.toNatural(estimate),
                shift / se,
                Math.sqrt(variance / shifts.length) / se);
    }

    /** The biases that matter and stand clear of the simulation's noise, the largest first. */
    private static List<String> notable(Map<String, Bias> biases) {
        return biases.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue().biasInSe())
                        > Math.max(NOTABLE, 3 * entry.getValue().noiseInSe()))
                .sorted(Comparator.comparingDouble(
                        entry -> -Math.abs(entry.getValue().biasInSe())))
                .map(entry -> "The approximation biases " + entry.getKey() + " by "
                        + Conclusion.decimals(entry.getValue().biasInSe()) + " standard errors.")
                .toList();
    }

    /** The p of T² = n m' S⁻¹ m, for n rows of k scores: (n - k) T² / (k (n - 1)) is F(k, n - k). NaN if S is singular. */
    static double hotelling(double[][] scores) {
        int n = scores.length;
        int k = scores[0].length;
        DMatrixRMaj centred = new DMatrixRMaj(scores);
        DMatrixRMaj mean = CommonOps_DDRM.sumCols(centred, null);
        CommonOps_DDRM.divide(mean, n);
        for (int i = 0; i < centred.getNumElements(); i++) {
            centred.minus(i, mean.get(i % k));
        }
        DMatrixRMaj squares = CommonOps_DDRM.multTransA(centred, centred, null);
        DMatrixRMaj solved = new DMatrixRMaj(k, 1);
        mean.reshape(k, 1);
        if (!CommonOps_DDRM.solveSPD(squares, mean, solved)) {
            return Double.NaN;
        }
        double f = CommonOps_DDRM.dot(mean, solved) * n * (n - k) / k;
        return new FDistribution(n - k, k).cumulativeProbability(1 / f);
    }
}
