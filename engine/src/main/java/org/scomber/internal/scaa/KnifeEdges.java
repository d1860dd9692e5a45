package org.scomber.internal.scaa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Parameters.Free;

/**
 * A logistic curve that a long step has made a knife edge stays one: the objective is flat there, whether or not the data
 * would have it so. Such a fit is tried again with those curves back at their starts.
 */
final class KnifeEdges {
    /** With a smaller spread, at most one age is on the slope of the curve. */
    private static final double LEAST_SPREAD = 0.1;

    private static final double CLEAR_FALL = 1e-5;
    private static final String SPREAD = "spread[";

    private KnifeEdges() {}

    /** The better of a fit and its second try. */
    static Fit retried(StockModel model, Search search, Fit fit) {
        List<Free> free = model.description().parameters().free();
        double[] point = fit.parameters();
        List<String> labels = new ArrayList<>();
        for (int j = 0; j < point.length; j++) {
            Free parameter = free.get(j);
            if (parameter.name().startsWith(SPREAD)
                    && !fit.isHeld(j)
                    && parameter.range().toNatural(point[j]) < LEAST_SPREAD) {
                labels.add(parameter.name().substring(SPREAD.length()));
            }
        }
        if (labels.isEmpty() || Double.isNaN(fit.objective())) {
            return fit;
        }
        double[][] hessian = fit.hessian();
        for (int j = 0; j < point.length; j++) {
            String name = free.get(j).name();
            if (labels.stream().anyMatch(label -> name.equals(SPREAD + label) || name.equals("a50[" + label))) {
                point[j] = free.get(j).working().start();
                Arrays.fill(hessian[j], 0);
                for (double[] row : hessian) {
                    row[j] = 0;
                }
            }
        }
        Fit again = model.objective().minimise(search.from(fit).from(point).hessian(hessian));
        return again.objective() < fit.objective() - CLEAR_FALL ? again : fit;
    }
}
