package org.scomber.validation.tmb;

import static org.scomber.ad.Densities.normal;
import static org.scomber.ad.Var.exp;

import org.scomber.ad.Model;
import org.scomber.ad.Var;

/** Theta-logistic growth of a log population size x, seen with noise (Pedersen et al. 2011). */
final class Thetalog {
    private Thetalog() {}

    static Var[] write(Model model, Columns data) {
        double[] y = data.get("y");
        Var r0 = exp(model.parameter(0));
        Var theta = exp(model.parameter(0));
        Var logK = model.parameter(6);
        Var processSd = exp(model.parameter(0).over(2));
        Var observationSd = exp(model.parameter(0).over(2));
        Var[] x = model.randomEffects(y.length, 0);
        for (int t = 0; t < y.length; t++) {
            if (t > 0) {
                Var crowding = exp(x[t - 1].minus(logK).times(theta));
                model.add(normal(x[t], x[t - 1].plus(r0.times(crowding.complement())), processSd));
            }
            model.add(normal(x[t].minus(y[t]), observationSd));
        }
        return x;
    }
}
