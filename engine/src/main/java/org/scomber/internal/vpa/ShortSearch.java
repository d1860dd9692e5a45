package org.scomber.internal.vpa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scomber.ad.Fit;
import org.scomber.ad.Model;
import org.scomber.ad.Objective;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Parameters.Free;

/**
 * Searches over the terminal F alone, with each index's q, b and sigma at their best for those F. It reaches the same
 * optimum as the whole search in far fewer steps, since log q and b are almost collinear. For one use on one thread.
 */
final class ShortSearch {
    /** On the working scale. */
    private record IndexFit(double logQ, double b, double logSigma) {}

    private final TerminalF terminal;
    private final Tuning tuning;
    private final StockModel model;
    private final double[] start;
    private final List<Free> free;
    private final Map<String, Integer> positions = new HashMap<>();
    /** The values that the case fixes, with NaN for those that are estimated. */
    private final List<IndexFit> fixed = new ArrayList<>();
    /** log I, which a simulation or a bootstrap may have replaced. */
    private final double[] logValues;

    private final double[] logTotals;
    private final double[][] totalSlopes;

    ShortSearch(VpaCase vpa, StockModel model, double[] start) {
        this.terminal = vpa.terminal();
        this.tuning = vpa.tuning();
        this.model = model;
        this.start = start;
        free = model.description().parameters().free();
        for (int j = 0; j < free.size(); j++) {
            positions.put(free.get(j).name(), j);
        }
        for (VpaIndex index : tuning.indices()) {
            List<String> names = VpaIndex.parameterNames(index.name());
            fixed.add(new IndexFit(
                    Elementary.log(fixedValue(names.get(0))),
                    fixedValue(names.get(1)),
                    Elementary.log(fixedValue(names.get(2)))));
        }
        Values values = model.objective().values(start, new double[0]);
        logValues = model.description().observations().stream()
                .mapToDouble(observed -> values.get(((Lognormal) observed.observation()).logValue()))
                .toArray();
        logTotals = new double[logValues.length];
        totalSlopes = new double[terminal.catches().oldest() + 1][logValues.length];
    }

    /** NaN if it is estimated, and 1 if the model does without it. */
    private double fixedValue(String name) {
        Var value = model.description().parameters().all().get(name);
        return value == null ? 1 : positions.containsKey(name) ? Double.NaN : value.start();
    }

    /** Every parameter at the optimum, or the start again if a closed form is out of bounds or fits an index exactly. */
    double[] optimum() {
        Model reduced = new Model();
        List<Integer> searched = new ArrayList<>();
        List<String> names = terminal.parameterNames();
        Var[] estimated = new Var[names.size()];
        for (int a = 0; a < estimated.length; a++) {
            Integer j = positions.get(names.get(a));
            if (j == null) {
                estimated[a] = reduced.constant(fixedValue(names.get(a)));
            } else {
                Free own = free.get(j);
                double first = Math.min(Math.max(start[j], own.lower()), own.upper());
                estimated[a] = Var.exp(reduced.parameter(first, own.lower(), own.upper()));
                searched.add(j);
            }
        }
        Var[] terminalF = terminal.byAge(estimated);
        reduced.add(CohortBlock.apply(terminal.catches(), terminalF, 1, this::misfit)[0]);
        reduced.add(tuning.penalty(estimated));
        Objective objective = reduced.objective(model.options().kernels());
        Fit fit = objective.minimise(objective.search().withoutHessian().onStep(model.options()::checkCancelled));
        double[] found = start.clone();
        for (int k = 0; k < searched.size(); k++) {
            found[searched.get(k)] = fit.parameters()[k];
        }
        measure(new Cohorts(terminal.catches()), fit.values().get(terminalF));
        return putIndexParameters(found) ? found : start;
    }

    private boolean putIndexParameters(double[] point) {
        for (int k = 0, from = 0; k < fixed.size(); k++) {
            VpaIndex index = tuning.indices().get(k);
            IndexFit best = best(fixed.get(k), from, from + index.rows().length);
            if (Double.isNaN(fixed.get(k).logSigma()) && Elementary.exp(best.logSigma()) < TunedVerdict.EXACT_FIT) {
                return false;
            }
            double[] working = {best.logQ(), best.b(), best.logSigma()};
            List<String> names = VpaIndex.parameterNames(index.name());
            for (int i = 0; i < working.length; i++) {
                Integer j = positions.get(names.get(i));
                if (j != null) {
                    if (!(working[i] > free.get(j).lower()
                            && working[i] < free.get(j).upper())) {
                        return false;
                    }
                    point[j] = working[i];
                }
            }
            from += index.rows().length;
        }
        return true;
    }

    private void measure(Cohorts cohorts, double[] terminalF) {
        for (double[] byAge : totalSlopes) {
            Arrays.fill(byAge, 0);
        }
        tuning.logTotals(cohorts, terminalF, logTotals, totalSlopes);
    }

    /** (1 - λ) L, less its constants. The index parameters are at their best, so their own changes add no slope. */
    private void misfit(Cohorts cohorts, double[] terminalF, double[] out, double[][] slopes) {
        measure(cohorts, terminalF);
        out[0] = 0;
        for (int k = 0, from = 0; k < fixed.size(); k++) {
            VpaIndex index = tuning.indices().get(k);
            int to = from + index.rows().length;
            IndexFit best = best(fixed.get(k), from, to);
            double weight = (1 - tuning.lambda()) * index.weight();
            double perSquare = weight * (tuning.isLeastSquares() ? 1 : Elementary.exp(-2 * best.logSigma()) / 2);
            for (int i = from; i < to; i++) {
                double residual = logValues[i] - best.logQ() - best.b() * logTotals[i];
                out[0] += weight * best.logSigma() + perSquare * residual * residual;
                double byLogTotal = -2 * perSquare * residual * best.b();
                for (int a = 0; a < slopes.length; a++) {
                    slopes[a][0] += byLogTotal * totalSlopes[a][i];
                }
            }
            from = to;
        }
    }

    /** The regression of log I on log X, with whichever of its intercept, slope and spread are not given. */
    private IndexFit best(IndexFit given, int from, int to) {
        boolean freeQ = Double.isNaN(given.logQ());
        // The line passes through the means, or through a given intercept.
        double x = freeQ ? mean(logTotals, from, to) : 0;
        double y = freeQ ? mean(logValues, from, to) : given.logQ();
        double b = given.b();
        if (Double.isNaN(b)) {
            double products = 0;
            double squares = 0;
            for (int i = from; i < to; i++) {
                products += (logTotals[i] - x) * (logValues[i] - y);
                squares += (logTotals[i] - x) * (logTotals[i] - x);
            }
            b = products / squares;
        }
        double logSigma = given.logSigma();
        if (Double.isNaN(logSigma)) {
            double squares = 0;
            for (int i = from; i < to; i++) {
                double residual = logValues[i] - y - b * (logTotals[i] - x);
                squares += residual * residual;
            }
            logSigma = Elementary.log(squares / (to - from)) / 2;
        }
        return new IndexFit(y - b * x, b, logSigma);
    }

    private static double mean(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum / (to - from);
    }
}
