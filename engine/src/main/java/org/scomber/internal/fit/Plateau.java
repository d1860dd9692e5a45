package org.scomber.internal.fit;

import org.jspecify.annotations.Nullable;
import org.scomber.ad.Fit;
import org.scomber.ad.Objective;
import org.scomber.internal.model.Parameters.Free;

/**
 * Looks along a line in which the objective is flat. The parameter that leads it may have run to the end of its range,
 * have stalled on the way back from there, or make no difference at all.
 */
final class Plateau {
    enum Shape {
        /** It rises on one side only. */
        END,
        /** It rises on neither side. */
        LEVEL,
        /** It rises on both sides, or the search can go on from a better point. */
        OTHER
    }

    private static final double STRIDE = 2;
    private static final int MOST_STRIDES = 20;
    private static final int NEVER = Integer.MAX_VALUE;
    private static final double LEVEL = 1e-5;
    private static final double CLEAR_RISE = 1e-3;
    /** A fall of this much in one unit is no plateau: the objective may have no lower bound that way. */
    private static final double STEEP_FALL = 0.1;
    /** So far from its start on the working scale, rounding may hide how flat a parameter is. */
    private static final double FAR = 5;

    private final Objective objective;
    private final Fit fit;
    private final double[] direction;
    private final int outward;
    private final Shape shape;
    private double least = -LEVEL;
    private double @Nullable [] betterPoint;

    /** The direction moves the parameter at this position by 1. */
    Plateau(Objective objective, Fit fit, double[] direction, int position, Free parameter) {
        this.objective = objective;
        this.fit = fit;
        this.direction = direction;
        double travelled = fit.parameters()[position] - parameter.working().start();
        int inwardRise;
        if (Math.abs(travelled) > STRIDE) {
            // Further out, rounding soon swamps the objective, so only the way back is walked.
            outward = travelled > 0 ? 1 : -1;
            inwardRise = stridesToRise(-outward, Math.max(0, Math.abs(travelled) - STRIDE * MOST_STRIDES / 2));
        } else {
            int up = stridesToRise(1, 0);
            int down = stridesToRise(-1, 0);
            outward = up > down ? 1 : -1;
            inwardRise = Math.min(up, down);
        }
        objective.startFrom(fit.randomEffects());
        double beyond = rise(moved(outward));
        boolean steep = beyond < -STEEP_FALL || outward * fit.gradient()[position] < -STEEP_FALL;
        boolean open = betterPoint == null && !steep && !(beyond > LEVEL);
        shape = !open ? Shape.OTHER : inwardRise == NEVER ? Shape.LEVEL : Shape.END;
    }

    static boolean isFarOut(Free parameter, double estimate) {
        return Math.abs(estimate - parameter.working().start()) > FAR;
    }

    /** How soon the objective clearly rises on one side, after a skipped distance. The best point on the way is kept. */
    private int stridesToRise(int side, double skipped) {
        objective.startFrom(fit.randomEffects());
        for (int strides = 1; strides <= MOST_STRIDES; strides++) {
            double[] point = moved(side * (skipped + STRIDE * strides));
            double rise = rise(point);
            if (!(rise < CLEAR_RISE)) {
                return strides;
            }
            if (rise < least) {
                least = rise;
                betterPoint = point;
            }
        }
        return NEVER;
    }

    private double[] moved(double distance) {
        double[] point = fit.parameters();
        for (int j = 0; j < point.length; j++) {
            point[j] += distance * direction[j];
        }
        return point;
    }

    private double rise(double[] point) {
        return objective.evaluate(point, new double[point.length]) - fit.objective();
    }

    Shape shape() {
        return shape;
    }

    /** Whether the end that it runs to is the lower. */
    boolean isLow() {
        return outward < 0;
    }

    /** It may be out of bounds, which a search mends. */
    double @Nullable [] betterPoint() {
        return betterPoint;
    }
}
