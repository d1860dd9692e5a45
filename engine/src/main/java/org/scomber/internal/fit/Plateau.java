package org.scomber.internal.fit;

import org.jspecify.annotations.Nullable;
import org.scomber.ad.Fit;
import org.scomber.ad.Objective;
import org.scomber.internal.model.Parameters.Free;

/**
 * Looks along a parameter in which the objective is flat. It may have run to the end of its range, have stalled on the
 * way back from there, or make no difference at all.
 */
final class Plateau {
    private static final double STRIDE = 2;
    private static final int MOST_STRIDES = 20;
    private static final double LEVEL = 1e-5;
    private static final double CLEAR_RISE = 1e-3;
    /** So far from its start on the working scale, rounding may hide how flat a parameter is. */
    private static final double FAR = 5;

    private final Objective objective;
    private final Fit fit;
    private final int position;
    private final double outward;
    private final boolean runsToEnd;
    private double @Nullable [] betterPoint;

    Plateau(Objective objective, Fit fit, int position, Free parameter) {
        this.objective = objective;
        this.fit = fit;
        this.position = position;
        double travelled = fit.parameters()[position] - parameter.working().start();
        outward = (Math.abs(travelled) > STRIDE ? travelled : -fit.gradient()[position]) > 0 ? 1 : -1;
        objective.startFrom(fit.randomEffects());
        boolean risesOutward = rise(outward * STRIDE / 2) > LEVEL;
        objective.startFrom(fit.randomEffects());
        runsToEnd = lookInward(parameter) && !risesOutward && betterPoint == null;
    }

    static boolean isFarOut(Free parameter, double estimate, double curvature) {
        return Math.abs(estimate - parameter.working().start()) > FAR && !(curvature > 0.01);
    }

    /** Whether the objective ever rises that way, within the bounds. */
    private boolean lookInward(Free parameter) {
        double least = -LEVEL;
        for (int strides = 1; strides <= MOST_STRIDES; strides++) {
            double[] point = moved(-outward * STRIDE * strides);
            double rise = rise(-outward * STRIDE * strides);
            if (!(rise < CLEAR_RISE)) {
                return true;
            }
            if (rise < least && point[position] >= parameter.lower() && point[position] <= parameter.upper()) {
                least = rise;
                betterPoint = point;
            }
        }
        return false;
    }

    private double[] moved(double distance) {
        double[] point = fit.parameters();
        point[position] += distance;
        return point;
    }

    private double rise(double distance) {
        double[] point = moved(distance);
        return objective.evaluate(point, new double[point.length]) - fit.objective();
    }

    boolean runsToEnd() {
        return runsToEnd;
    }

    boolean isLow() {
        return outward < 0;
    }

    double @Nullable [] betterPoint() {
        return betterPoint;
    }
}
