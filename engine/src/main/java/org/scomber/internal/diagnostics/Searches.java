package org.scomber.internal.diagnostics;

import org.jspecify.annotations.Nullable;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.StockModel;

/** Refits that spend little on a lost cause. A check makes many, and part of the data may have no optimum at all. */
final class Searches {
    private static final double SMALL_GRADIENT = 1e-3;
    /** A search that ends with a larger gradient is not worth a Hessian. */
    private static final double PROMISING_GRADIENT = 0.1;

    private Searches() {}

    static boolean isLevel(Fit fit) {
        return fit.maxGradient() < SMALL_GRADIENT;
    }

    /** A search by the family's own method, without a Hessian. */
    static Fit rough(StockModel model, Search search) {
        return model.specification().minimise(model, search.withoutHessian());
    }

    /** A rough fit, taken to its end and judged; null if it stopped far from any optimum. */
    static @Nullable Fitted finish(StockModel model, Fit rough) {
        return rough.maxGradient() < PROMISING_GRADIENT
                ? model.attempt(model.search().from(rough))
                : null;
    }
}
