package org.scomber.internal.biology;

import static org.scomber.ad.Var.exp;
import static org.scomber.ad.Var.log;

import java.util.Arrays;
import org.scomber.ad.Var;
import org.scomber.internal.input.Span;

/** The equations of survival, catch and biomass that the families share. Arrays are one year's, by age. */
public final class Dynamics {
    private Dynamics() {}

    /** Baranov: the share of a cohort that is caught, F (1 - exp(-Z)) / Z. */
    public static Var caughtShare(Var f, Var z) {
        return f.times(deathsPerMortality(z));
    }

    /** Baranov on the log scale: log C = log N + log F + log((1 - exp(-Z)) / Z). */
    public static Var logCatch(Var logN, Var logF, Var z) {
        return logN.plus(logF).plus(log(deathsPerMortality(z)));
    }

    /** (1 - exp(-Z)) / Z. */
    public static Var deathsPerMortality(Var z) {
        return exp(z.negated()).complement().over(z);
    }

    /** Next year's log N at position a ≥ 1: log N[a-1] - Z[a-1], and a plus group also keeps its own survivors. */
    public static Var logSurvivors(Var[] logN, Var[] z, int a, boolean plusGroup) {
        Var aged = logN[a - 1].minus(z[a - 1]);
        return plusGroup && a == logN.length - 1 ? Var.logSumExp(aged, logN[a].minus(z[a])) : aged;
    }

    /** log l, with l[0] = 1 and l[a] = l[a-1] exp(-Z[a-1]); a plus group is then divided by 1 - exp(-Z). */
    public static Var[] logSurvivorship(Var[] z, boolean plusGroup) {
        Var[] logL = new Var[z.length];
        logL[0] = z[0].model().constant(0);
        for (int a = 1; a < z.length; a++) {
            logL[a] = logL[a - 1].minus(z[a - 1]);
        }
        if (plusGroup) {
            int last = z.length - 1;
            logL[last] = logL[last].minus(log(exp(z[last].negated()).complement()));
        }
        return logL;
    }

    /** Σ N w. */
    public static Var weighted(Var[] n, double[] weights) {
        Var[] parts = new Var[n.length];
        for (int a = 0; a < parts.length; a++) {
            parts[a] = n[a].times(weights[a]);
        }
        return Var.sum(parts);
    }

    /** The plain mean over some of the ages, as for Fbar. */
    public static Var mean(Var[] byAge, Span ages, Span over) {
        return Var.sum(Arrays.copyOfRange(byAge, ages.indexOf(over.first()), ages.indexOf(over.last()) + 1))
                .over(over.count());
    }

    /** The greatest. */
    public static Var highest(Var[] values) {
        Var highest = values[0];
        for (Var value : values) {
            highest = Var.max(value, highest);
        }
        return highest;
    }
}
