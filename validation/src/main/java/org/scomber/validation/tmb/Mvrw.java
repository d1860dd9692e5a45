package org.scomber.validation.tmb;

import static org.scomber.ad.Densities.normal;
import static org.scomber.ad.Var.exp;

import java.util.Arrays;
import org.scomber.ad.Model;
import org.scomber.ad.MultivariateNormal;
import org.scomber.ad.Var;

/** A random walk in three dimensions, seen with noise. Its steps have the covariance ρ^|i-j| sd[i] sd[j]. */
final class Mvrw {
    private Mvrw() {}

    static Var[] write(Model model, Columns data) {
        double[][] y = {data.get("y1"), data.get("y2"), data.get("y3")};
        Var rho = Var.tanh(model.parameter(0.1));
        Var[] logSd = model.parameters(3, 0);
        Var[] logObservationSd = model.parameters(3, 0);
        Var[] correlation = {model.constant(1), rho, rho.squared()};
        MultivariateNormal step =
                new MultivariateNormal(3, (i, j) -> correlation[i - j].times(exp(logSd[i].plus(logSd[j]))));
        Var[][] u = new Var[y[0].length][];
        for (int t = 0; t < u.length; t++) {
            u[t] = model.randomEffects(3, 0);
            if (t > 0) {
                model.add(step.density(u[t], u[t - 1]));
            }
            for (int i = 0; i < 3; i++) {
                model.add(normal(u[t][i].minus(y[i][t]), exp(logObservationSd[i])));
            }
        }
        return Arrays.stream(u).flatMap(Arrays::stream).toArray(Var[]::new);
    }
}
