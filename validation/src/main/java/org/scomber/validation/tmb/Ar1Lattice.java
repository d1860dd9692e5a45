package org.scomber.validation.tmb;

import org.scomber.ad.Model;
import org.scomber.ad.SeparableAr1;
import org.scomber.ad.Var;

/** Poisson counts on a lattice of four dimensions, over a separable AR(1) field. Down the rows, i changes fastest. */
final class Ar1Lattice {
    private Ar1Lattice() {}

    static Var[] write(Model model, Columns data) {
        double[] y = data.get("y");
        int side = data.levels("i");
        Var phi = Var.tanh(model.parameter(StrictMath.log(3) / 2));
        Var[] eta = model.randomEffects(y.length, 0);
        model.add(SeparableAr1.along(side, phi)
                .and(side, phi)
                .and(side, phi)
                .and(side, phi)
                .density(eta));
        for (int i = 0; i < y.length; i++) {
            model.add(Var.exp(eta[i]).minus(eta[i].times(y[i])));
        }
        return eta;
    }
}
