package org.scomber.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.scomber.ad.Fit;
import org.scomber.ad.Objective;
import org.scomber.ad.Search;
import org.scomber.internal.model.Parameters.Free;

/**
 * Rescues a search that followed a parameter so far towards the end of its range that rounding swamps the other
 * gradients, as a tiny sigma of random effects does. It is held where the objective first levels out.
 */
final class Retreat {
    private static final int MOST_STEPS = 40;
    /** How far the objective may be above that of the failed search. */
    private static final double SAME_OBJECTIVE = 0.01;

    private Retreat() {}

    /** The verdict on the rest of the parameters, or the failed one again if that is no better. */
    static Verdict from(Verdict failed, StockModel model, Search search) {
        Fit fit = failed.fit();
        List<Free> free = model.description().parameters().free();
        double[] point = fit.parameters();
        List<Integer> held = new ArrayList<>();
        for (int j = 0; j < point.length; j++) {
            Free parameter = free.get(j);
            boolean atEnd = failed.atBound().containsKey(parameter.name())
                    && point[j] > parameter.lower()
                    && point[j] < parameter.upper();
            if ((atEnd || !fit.isHeld(j)) && !parameter.range().isReal() && Plateau.isFarOut(parameter, point[j])) {
                double level = levelsOut(model.objective(), fit, j, parameter);
                if (!Double.isNaN(level)) {
                    point[j] = level;
                    held.add(j);
                }
            }
        }
        if (held.isEmpty()) {
            return failed;
        }
        held.forEach(j -> search.hold(j, point[j]));
        Fit rest = model.specification().minimise(model, search.from(point).randomEffects(fit.randomEffects()));
        Verdict verdict = model.specification().judge(model, rest);
        for (int j : held) {
            if (!(Math.abs(rest.gradient()[j]) < 10 * Diagnosis.CONVERGED_GRADIENT)) {
                return failed;
            }
            verdict =
                    verdict.atEnd(free.get(j), point[j] < free.get(j).working().start());
        }
        return verdict.reason() == null && rest.objective() < fit.objective() + SAME_OBJECTIVE ? verdict : failed;
    }

    /** The first whole step from the start at which the objective has fallen and all but stopped falling, or NaN. */
    private static double levelsOut(Objective objective, Fit fit, int j, Free parameter) {
        double start = parameter.working().start();
        double[] point = fit.parameters();
        double[] gradient = new double[point.length];
        double travelled = point[j] - start;
        double outward = Math.signum(travelled);
        boolean fell = false;
        objective.startFrom(fit.randomEffects());
        for (int step = 0; step <= Math.min(Math.abs(travelled), MOST_STEPS); step++) {
            point[j] = start + outward * step;
            double rise = objective.evaluate(point, gradient) - fit.objective();
            double fall = -outward * gradient[j];
            if (fell && fall >= 0 && fall < Diagnosis.CONVERGED_GRADIENT && rise < SAME_OBJECTIVE) {
                return point[j];
            }
            fell |= fall >= Diagnosis.CONVERGED_GRADIENT;
        }
        return Double.NaN;
    }
}
