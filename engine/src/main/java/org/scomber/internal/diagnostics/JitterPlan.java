package org.scomber.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scomber.Diagnostics.Check;
import org.scomber.Diagnostics.Jitter;
import org.scomber.ad.Fit;
import org.scomber.internal.Streams;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters.Free;

/** Refits with Uniform(-0.5, 0.5) added to every start on the working scale, those of the random effects too. */
final class JitterPlan implements Plan {
    private static final double SAME_OBJECTIVE = 1e-3;
    /** If fewer of the runs than this reach the best optimum, it is hard to find. */
    private static final double LEAST_SHARE = 0.5;

    private final Baseline baseline;
    private final long seed;
    private final double[] objectives;
    private final double[][] estimates;

    private JitterPlan(Baseline baseline, int runs, long seed) {
        this.baseline = baseline;
        this.seed = seed;
        objectives = new double[runs];
        estimates = new double[runs][];
    }

    static Plan of(Baseline baseline, int runs, long seed) {
        return baseline.free().isEmpty()
                ? Plan.skipped("The case estimates no parameter.")
                : new JitterPlan(baseline, runs, seed);
    }

    @Override
    public List<Runnable> jobs() {
        return Plan.numbered(objectives.length, this::refit);
    }

    /** A run that ends at the fit's own optimum has the fit's Hessian, so only the others measure one. */
    private void refit(int run) {
        StockModel model = baseline.model().copy();
        UniformRandomProvider random = Streams.of(seed, Check.JITTER.key().hashCode(), run);
        double[] states = model.objective().randomEffectStarts();
        for (int i = 0; i < states.length; i++) {
            states[i] += random.nextDouble(-0.5, 0.5);
        }
        Fit fit =
                Searches.rough(model, model.searchFrom(model.scattered(random)).randomEffects(states));
        boolean converged = baseline.result().converged()
                && Searches.isLevel(fit)
                && Math.abs(fit.objective() - baseline.objective()) < SAME_OBJECTIVE;
        Fitted finished = converged ? null : Searches.finish(model, fit);
        if (finished != null) {
            fit = finished.fit();
            converged = finished.converged();
        }
        objectives[run] = converged ? fit.objective() : Double.NaN;
        estimates[run] = fit.parameters();
    }

    @Override
    public Conclusion conclude() {
        int runs = objectives.length;
        double[] converged = Arrays.stream(objectives).filter(Double::isFinite).toArray();
        double best = Arrays.stream(converged).reduce(baseline.objective(), Math::min);
        int atBest = (int) Arrays.stream(converged)
                .filter(value -> value < best + SAME_OBJECTIVE)
                .count();
        String tally = atBest + " of " + runs + " starts reached the best optimum";
        List<String> concerns = new ArrayList<>();
        Map<String, Double> better = null;
        if (best < baseline.objective() - SAME_OBJECTIVE) {
            better = estimatesAt(best);
            concerns.add(tally + ", which is " + Words.number(baseline.objective() - best)
                    + " below the fit's. Put its estimates in [parameters] as starts.");
        } else if (atBest < LEAST_SHARE * runs) {
            concerns.add("Only " + tally + "; " + (converged.length - atBest) + " found a worse one, and "
                    + (runs - converged.length) + " did not converge.");
        }
        return Conclusion.of(
                new Jitter(runs, converged.length, atBest, best, objectives, better),
                tally + ", which is the fit's.",
                concerns,
                converged.length == runs
                        ? List.of()
                        : List.of(runs - converged.length + " of " + runs + " jittered fits did not converge."));
    }

    private Map<String, Double> estimatesAt(double objective) {
        int run = IntStream.range(0, objectives.length)
                .filter(i -> objectives[i] == objective)
                .findFirst()
                .orElseThrow();
        Map<String, Double> values = new LinkedHashMap<>();
        for (int j = 0; j < estimates[run].length; j++) {
            Free parameter = baseline.free().get(j);
            values.put(parameter.name(), parameter.range().toNatural(estimates[run][j]));
        }
        return values;
    }
}
