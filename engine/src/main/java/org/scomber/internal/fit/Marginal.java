package org.scomber.internal.fit;

import org.jspecify.annotations.Nullable;
import org.scomber.ad.Fit;

/**
 * A model's objective at a user's values. The inner search may miss a mode that is far from its starts, most of all under
 * REML. It is then tried again from the modes of a fit, which has its family's ways of reaching them. For one thread.
 */
public final class Marginal {
    private final StockModel model;
    private @Nullable Fit fit;

    public Marginal(StockModel model) {
        this.model = model;
    }

    /** NaN if there is no value. Otherwise the model's objective is left at the modes. */
    public double evaluate(double[] working, double[] gradient) {
        double value = model.objective().evaluate(working, gradient);
        if (!Double.isNaN(value) || model.description().randomEffects().isEmpty()) {
            return value;
        }
        if (fit == null) {
            StockModel spare = model.copy();
            fit = spare.specification().minimise(spare, Start.OWN.search(spare).withoutHessian());
        }
        if (Double.isNaN(fit.objective())) {
            return value;
        }
        double[] lastGood = model.objective().randomEffects();
        model.objective().startFrom(fit.randomEffects());
        value = model.objective().evaluate(working, gradient);
        if (Double.isNaN(value)) {
            // A point with no value leaves no trace in the next one's last digits.
            model.objective().startFrom(lastGood);
        }
        return value;
    }
}
