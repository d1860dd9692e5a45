package org.scomber.internal.lengthage;

import org.jspecify.annotations.Nullable;
import org.scomber.ad.Var;
import org.scomber.internal.model.Description;

/** A stationary AR(1) of deviations, whose innovations have standard deviation σ: the first has σ / √(1 - ρ²). */
final class Autoregression {
    private final Description description;
    private final String process;
    private final Var sigma;
    private final Var rho;
    private @Nullable Var lastDeviation;

    Autoregression(Description description, String process, Var sigma, Var rho) {
        this.description = description;
        this.process = process;
        this.sigma = sigma;
        this.rho = rho;
    }

    Var sigma() {
        return sigma;
    }

    /** The next year's random effect, which deviates from a centre. */
    void step(int year, Var effect, Var centre) {
        if (lastDeviation == null) {
            description.step(
                    process,
                    year,
                    effect,
                    centre,
                    sigma.over(Var.sqrt(rho.squared().complement())));
        } else {
            description.step(process, year, effect, centre.plus(lastDeviation.times(rho)), sigma);
        }
        lastDeviation = effect.minus(centre);
    }
}
