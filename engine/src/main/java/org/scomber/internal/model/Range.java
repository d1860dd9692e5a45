package org.scomber.internal.model;

import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.input.Words;

/**
 * The values of a parameter, and so its working scale: the log of a positive one, the logit of one between two ends, and
 * otherwise itself.
 *
 * @param closed whether it may be fixed at an end
 */
public record Range(double low, double high, boolean closed) {
    public static final Range POSITIVE = new Range(0, Double.POSITIVE_INFINITY, false);
    public static final Range REAL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    public static final Range CORRELATION = between(-1, 1);

    public static Range between(double low, double high) {
        return new Range(low, high, false);
    }

    public static Range closed(double low, double high) {
        return new Range(low, high, true);
    }

    public boolean isTwoSided() {
        return Double.isFinite(high);
    }

    public boolean isReal() {
        return Double.isInfinite(low);
    }

    public boolean contains(double value) {
        return value > low && value < high;
    }

    /** Infinite at and beyond the ends. */
    public double toWorking(double value) {
        if (!contains(value)) {
            return value <= low ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return isReal() ? value : Elementary.log(isTwoSided() ? (value - low) / (high - value) : value);
    }

    public double toNatural(double working) {
        return isReal()
                ? working
                : isTwoSided() ? low + (high - low) / (1 + Elementary.exp(-working)) : Elementary.exp(working);
    }

    public Var toNatural(Var working) {
        return isReal()
                ? working
                : isTwoSided() ? Var.logistic(working).times(high - low).plus(low) : Var.exp(working);
    }

    /** d natural / d working. */
    public double slope(double working) {
        if (!isTwoSided()) {
            return isReal() ? 1 : Elementary.exp(working);
        }
        double odds = Elementary.exp(-Math.abs(working));
        return (high - low) * odds / ((1 + odds) * (1 + odds));
    }

    /** Completes "it must be ...". */
    public String wording() {
        return isReal()
                ? "finite"
                : isTwoSided() ? "between " + Words.number(low) + " and " + Words.number(high) : "above 0";
    }
}
