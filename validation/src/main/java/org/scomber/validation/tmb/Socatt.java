package org.scomber.validation.tmb;

import static org.scomber.ad.Densities.normal;
import static org.scomber.ad.Var.exp;
import static org.scomber.ad.Var.logistic;

import org.scomber.ad.Model;
import org.scomber.ad.Var;

/** Ordered answers to a survey of social attitudes, with cumulative logits and an effect for each person. */
final class Socatt {
    private Socatt() {}

    static Var[] write(Model model, Columns data) {
        int[] group = data.positions("group");
        int[] y = data.positions("y");
        Var[] b = model.parameters(3, 0);
        Var sigma = exp(model.parameter(1));
        Var[] cut = model.parameters(6, 0);
        for (int s = 1; s < cut.length; s++) {
            cut[s] = cut[s - 1].plus(exp(cut[s]));
        }
        Var[] u = model.randomEffects(data.levels("group"), 0);
        for (Var effect : u) {
            model.add(normal(effect, model.constant(1)));
        }
        for (int row = 0; row < y.length; row++) {
            Var eta = sigma.times(u[group[row]]);
            for (int j = 0; j < b.length; j++) {
                eta = eta.plus(b[j].times(data.get("x" + (j + 1))[row]));
            }
            Var upTo = y[row] < cut.length ? logistic(cut[y[row]].minus(eta)) : model.constant(1);
            Var below = y[row] > 0 ? logistic(cut[y[row] - 1].minus(eta)) : model.constant(0);
            model.add(Var.log(upTo.minus(below).plus(1e-20)).negated());
        }
        return u;
    }
}
