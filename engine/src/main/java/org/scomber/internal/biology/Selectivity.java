package org.scomber.internal.biology;

import org.scomber.ad.Var;

/** Logistic curves of age or length, none of them rescaled. */
public final class Selectivity {
    /** The logit of 0.95. */
    private static final double LOG_19 = 2.9444389791664403;

    private Selectivity() {}

    /** 1 / (1 + exp(-slope (x - midpoint))). */
    public static Var logistic(double x, Var midpoint, Var slope) {
        return Var.logistic(midpoint.negated().plus(x).times(slope));
    }

    /** The log of {@link #logistic}, which does not underflow. */
    public static Var logLogistic(double x, Var midpoint, Var slope) {
        return Var.softplus(midpoint.minus(x).times(slope)).negated();
    }

    /** The slope of the curve that is 5% at one point and 95% at another. */
    public static Var slopeBetween(Var x05, Var x95) {
        return x95.minus(x05).inverse().times(2 * LOG_19);
    }

    /** The curve of a given slope that is 95% at a point. */
    public static Var through95(double x, Var x95, Var slope) {
        return Var.logistic(x95.negated().plus(x).times(slope).plus(LOG_19));
    }
}
