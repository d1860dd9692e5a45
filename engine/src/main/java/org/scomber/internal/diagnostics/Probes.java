package org.scomber.internal.diagnostics;

import org.scomber.ad.Model;
import org.scomber.ad.Var;

/**
 * Extra parameters, all held at 0, which change no objective. Where one multiplies a quantity in J, the gradient in it is
 * that quantity's mean given the data.
 *
 * @param shift is added to the log of the observation that is picked
 * @param vagueness multiplies the squares of the states that have a flat prior
 */
record Probes(Var shift, Var vagueness, Var logit, Var logitSquared, Var pooledShare) {
    static final int COUNT = 5;
    // Their positions after the model's own parameters.
    static final int SHIFT = 0;
    static final int VAGUENESS = 1;
    static final int LOGIT = 2;
    static final int LOGIT_SQUARED = 3;
    static final int POOLED_SHARE = 4;

    static Probes addTo(Model model) {
        Var[] made = model.parameters(COUNT, 0);
        return new Probes(made[SHIFT], made[VAGUENESS], made[LOGIT], made[LOGIT_SQUARED], made[POOLED_SHARE]);
    }

    /** The term that measures one bin of a composition. */
    Var of(Var binLogit, Var share) {
        return binLogit.times(logit)
                .plus(binLogit.squared().times(logitSquared))
                .plus(share.times(pooledShare));
    }
}
