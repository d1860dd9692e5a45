package org.scomber.internal.diagnostics;

import java.util.Arrays;
import org.scomber.ad.Model;
import org.scomber.ad.Objective;
import org.scomber.ad.Var;
import org.scomber.internal.model.Observation.Composition;

/**
 * A composition of which only the first bins are known one by one, and the rest as their total. Pooling bins leaves a
 * multinomial or a Dirichlet-multinomial one of the same kind. Terms without a random effect are left out.
 */
final class PartialSample {
    private final double[] counts;
    /** The count of each known bin, and 0 for the others. */
    private final Var[] known;
    /** 1 at the first pooled bin. */
    private final Var[] next;
    /** 1 at each bin after that. */
    private final Var[] later;

    private final Var pooled;
    private final Var picked;

    /** Adds the sample to its model, and the moments of its next bin to the probes. */
    PartialSample(Composition sample, Probes probes) {
        Model model = sample.density().model();
        counts = Arrays.stream(sample.counts()).mapToDouble(Var::start).toArray();
        known = Composition.counts(model, new double[counts.length]);
        next = Composition.counts(model, new double[counts.length]);
        later = Composition.counts(model, new double[counts.length]);
        pooled = model.datum(0);
        picked = model.datum(0);
        Var[] nextParts = new Var[counts.length];
        Var[] laterParts = new Var[counts.length];
        for (int j = 0; j < counts.length; j++) {
            Var share = sample.shares()[j].times(1 - sample.floor()).plus(sample.floor() / counts.length);
            model.add(term(sample, share, known[j]));
            nextParts[j] = share.times(next[j]);
            laterParts[j] = share.times(later[j]);
        }
        Var nextShare = model.define(Var.sum(nextParts));
        Var laterShare = model.define(Var.sum(laterParts));
        Var pooledShare = nextShare.plus(laterShare);
        model.add(term(sample, pooledShare, pooled));
        // Unless it is picked, the sample may have no later bin to take the log of.
        Var idle = picked.complement();
        Var logit = Var.log(nextShare.plus(idle)).minus(Var.log(laterShare.plus(idle)));
        model.add(probes.of(logit, pooledShare).times(picked));
    }

    /** -c log p, or lgamma(α) - lgamma(α + c) with α = concentration × p. */
    private static Var term(Composition sample, Var share, Var count) {
        Var concentration = sample.concentration();
        if (concentration == null) {
            return Var.log(share).times(count).negated();
        }
        Var alpha = share.times(concentration);
        return Var.lgamma(alpha).minus(Var.lgamma(alpha.plus(count)));
    }

    void showAll(Objective objective) {
        show(objective, counts.length - 1, false);
    }

    /** Shows the bins before this one, and points the probes at it. */
    void predict(Objective objective, int bin) {
        show(objective, bin, true);
    }

    void hide(Objective objective) {
        show(objective, 0, false);
        objective.setDatum(pooled, 0);
    }

    private void show(Objective objective, int bin, boolean pick) {
        for (int j = 0; j < counts.length; j++) {
            objective.setDatum(known[j], j < bin ? counts[j] : 0);
            objective.setDatum(next[j], j == bin ? 1 : 0);
            objective.setDatum(later[j], j > bin ? 1 : 0);
        }
        objective.setDatum(pooled, Arrays.stream(counts, bin, counts.length).sum());
        objective.setDatum(picked, pick ? 1 : 0);
        // The pooled shares have jumped, and a new start works them out again.
        objective.startFrom(objective.randomEffects());
    }
}
