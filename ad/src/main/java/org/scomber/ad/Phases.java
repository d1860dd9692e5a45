package org.scomber.ad;

import java.util.Arrays;

/** A search in stages, as in ADMB: stage p frees the parameters of phase p or less, and starts where the last ended. */
public final class Phases {
    private Phases() {}

    /**
     * Runs every stage. A search that has a guess at the Hessian is taken to be near its end, and has only one.
     *
     * @param search the start and the bounds, which are left as they are
     * @param phases that of each parameter
     */
    public static Fit minimise(Objective objective, Search search, int... phases) {
        Objective.requireLength("parameters", phases.length, search.start.length);
        int[] stages = Arrays.stream(phases).distinct().sorted().toArray();
        Search next = copy(search);
        for (int s = 0; s < stages.length - 1 && search.hessian == null; s++) {
            Search stage = copy(next).withoutHessian();
            for (int j = 0; j < phases.length; j++) {
                if (phases[j] > stages[s]) {
                    stage.hold(j, Math.min(Math.max(stage.start[j], stage.lower[j]), stage.upper[j]));
                }
            }
            Fit fit = objective.minimise(stage);
            next.from(fit.parameters()).randomEffects(fit.randomEffects());
        }
        return objective.minimise(next);
    }

    private static Search copy(Search search) {
        Search copy = new Search(
                search.start.clone(), search.lower.clone(), search.upper.clone(), search.randomEffects.clone());
        copy.hessian = search.hessian;
        copy.measuresHessian = search.measuresHessian;
        return copy.onStep(search.onStep);
    }
}
