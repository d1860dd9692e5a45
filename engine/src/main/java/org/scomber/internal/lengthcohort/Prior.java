package org.scomber.internal.lengthcohort;

import org.jspecify.annotations.Nullable;
import org.scomber.ad.Densities;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;

/** A lognormal prior: log M is normal with variance s² = log(1 + cv²) and mean log(mode) + s². */
public record Prior(double mode, double cv) {
    private enum Form {
        LOGNORMAL
    }

    static @Nullable Prior read(Section entry) {
        if (!entry.has("prior")) {
            return null;
        }
        Section prior = entry.section("prior");
        prior.choice("form", Form.LOGNORMAL);
        return new Prior(prior.number("mode", Domain.POSITIVE), prior.number("cv", Domain.POSITIVE));
    }

    private double variance() {
        return StrictMath.log1p(cv * cv);
    }

    private double meanLog() {
        return Elementary.log(mode) + variance();
    }

    /** The negative log density. */
    Var penalty(Var m) {
        Var logM = Var.log(m);
        return Densities.normal(logM.minus(meanLog()), m.model().constant(Math.sqrt(variance())))
                .plus(logM);
    }

    double density(double m) {
        double distance = Elementary.log(m) - meanLog();
        return Elementary.exp(-distance * distance / (2 * variance())) / (m * Math.sqrt(2 * Math.PI * variance()));
    }
}
