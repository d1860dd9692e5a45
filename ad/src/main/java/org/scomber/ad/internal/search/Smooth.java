package org.scomber.ad.internal.search;

/** A function with a gradient, whose evaluation may be an iteration that starts from an earlier one. */
public interface Smooth {
    /** The tolerance for a result that is as exact as rounding allows. */
    double EXACT = 1e-9;

    /** The value, or NaN where there is none. The gradient's error is of the order of the tolerance. */
    double evaluate(double[] x, double[] gradient, double tolerance);

    /** Roughly the rounding error of the last evaluation, beyond that of its own sum. */
    double noise();

    /** Makes the last evaluation, which had a value, the one that later ones start from. */
    void accept();
}
