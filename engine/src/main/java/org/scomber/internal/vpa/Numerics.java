package org.scomber.internal.vpa;

import java.util.function.DoubleUnaryOperator;
import org.scomber.ad.kernels.Elementary;

/** Functions of a mortality, which may be tiny. StrictMath's are native calls in Java 17, and would be most of a fit. */
final class Numerics {
    private Numerics() {}

    /** exp(x) - 1, by its series where the subtraction would lose digits. */
    static double expm1(double x) {
        return Math.abs(x) < 0.01
                ? x * (1 + x / 2 * (1 + x / 3 * (1 + x / 4 * (1 + x / 5 * (1 + x / 6)))))
                : Elementary.exp(x) - 1;
    }

    /** log(1 + x), corrected for the rounding of the sum. */
    static double log1p(double x) {
        return log1p(x, Elementary.log(1 + x));
    }

    /** The same, from the log of the rounded sum. */
    static double log1p(double x, double logOfSum) {
        double sum = 1 + x;
        return logOfSum + (x - (sum - 1)) / sum;
    }

    /** Bisects on the log scale, to the last digit, between positive ends at which the signs differ. */
    static double root(double low, double high, DoubleUnaryOperator function) {
        boolean positiveBelow = function.applyAsDouble(low) > 0;
        while (true) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (!(low < middle && middle < high)) {
                return middle;
            }
            if ((function.applyAsDouble(middle) > 0) == positiveBelow) {
                low = middle;
            } else {
                high = middle;
            }
        }
    }
}
