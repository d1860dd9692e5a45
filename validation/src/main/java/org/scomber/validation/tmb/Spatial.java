package org.scomber.validation.tmb;

import static org.scomber.ad.Var.exp;

import org.scomber.ad.Model;
import org.scomber.ad.MultivariateNormal;
import org.scomber.ad.Var;

/** Poisson counts over a field whose correlation falls exponentially with distance. */
final class Spatial {
    private Spatial() {}

    static Var[] write(Model model, Columns data) {
        double[] east = data.get("east");
        double[] north = data.get("north");
        double[] y = data.get("y");
        Var b1 = model.parameter(0, -100, 100);
        Var b2 = model.parameter(0, -100, 100);
        Var a = model.parameter(1.428571, 0.01, 3);
        Var sigma = exp(model.parameter(-0.6931472, -3, 3));
        Var[] u = model.randomEffects(y.length, 0);
        MultivariateNormal field = new MultivariateNormal(
                u.length, (i, j) -> exp(a.times(-StrictMath.hypot(east[i] - east[j], north[i] - north[j]))));
        model.add(field.density(u));
        for (int i = 0; i < y.length; i++) {
            Var eta = b1.times(data.get("x1")[i])
                    .plus(b2.times(data.get("x2")[i]))
                    .plus(sigma.times(u[i]));
            model.add(exp(eta).minus(eta.times(y[i])));
        }
        return u;
    }
}
