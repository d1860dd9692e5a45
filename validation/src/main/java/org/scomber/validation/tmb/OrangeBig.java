package org.scomber.validation.tmb;

import static org.scomber.ad.Densities.HALF_LOG_TWO_PI;
import static org.scomber.ad.Densities.normal;
import static org.scomber.ad.Var.exp;

import org.scomber.ad.Model;
import org.scomber.ad.Var;

/** Logistic growth of orange trees (Draper and Smith 1981), each with its own asymptote, and the table repeated. */
final class OrangeBig {
    private static final int COPIES = 1000;

    private OrangeBig() {}

    static Var[] write(Model model, Columns data) {
        int[] tree = data.positions("tree");
        double[] age = data.get("age");
        double[] y = data.get("y");
        int trees = data.levels("tree");
        Var asymptote = model.parameter(0, -10, 10).plus(192);
        Var midpoint = model.parameter(0, -10, 10).plus(726);
        Var scale = model.parameter(0, -10, 10).plus(356);
        Var sigma = exp(model.parameter(1, -5, 5));
        Var sigmaU = exp(model.parameter(2, -5, 5));
        Var[] u = model.randomEffects(COPIES * trees, 0);
        for (Var effect : u) {
            model.add(normal(effect, sigmaU));
        }
        for (int row = 0; row < y.length; row++) {
            Var grown = Var.logistic(midpoint.negated().plus(age[row]).over(scale));
            for (int i = tree[row]; i < u.length; i += trees) {
                model.add(normal(asymptote.plus(u[i]).times(grown).minus(y[row]), sigma));
            }
        }
        // This example leaves out the constants of its normal densities.
        model.add(model.constant(-HALF_LOG_TWO_PI * (u.length + COPIES * y.length)));
        return u;
    }
}
