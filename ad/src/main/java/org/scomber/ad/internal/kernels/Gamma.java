package org.scomber.ad.internal.kernels;

import static org.scomber.ad.internal.kernels.ExpLog.log;

/**
 * log Γ and its first three derivatives, for positive arguments, without branches. Each is Stirling's series at z = x + 8,
 * corrected by Γ(x) = Γ(z) / P with P = x (x + 1) ... (x + 7). The factors of P pair up as y, y + 6, y + 10 and y + 12,
 * where y = x (x + 7). P overflows beyond x = 1e38.
 */
public final class Gamma {
    static final double SHIFT = 8;
    static final double HALF_LOG_TWO_PI = 0.9189385332046728;

    private Gamma() {}

    public static double lgamma(double x) {
        return stirling(x + SHIFT, log(x + SHIFT)) - log(product(x));
    }

    public static double digamma(double x) {
        return log(x + SHIFT) - digammaRest(x);
    }

    public static double trigamma(double x) {
        double r = 1 / (x + SHIFT);
        double s = r * r;
        double tail = 5.0 / 66 + s * (-691.0 / 2730 + s * (7.0 / 6));
        double far = r + 0.5 * s + r * s * (1.0 / 6 + s * (-1.0 / 30 + s * (1.0 / 42 + s * (-1.0 / 30 + s * tail))));
        double y = x * (x + 7);
        double t = 2 * x + 7;
        return far + squares(t, y) + squares(t, y + 6) + squares(t, y + 10) + squares(t, y + 12);
    }

    public static double tetragamma(double x) {
        double r = 1 / (x + SHIFT);
        double s = r * r;
        double tail = 5.0 / 6 + s * (-691.0 / 210 + s * (35.0 / 2));
        double far = -s * (1 + r + s * (0.5 + s * (-1.0 / 6 + s * (1.0 / 6 + s * (-0.3 + s * tail)))));
        double y = x * (x + 7);
        double t = 2 * x + 7;
        return far - 2 * (cubes(t, y) + cubes(t, y + 6) + cubes(t, y + 10) + cubes(t, y + 12));
    }

    static double stirling(double z, double logZ) {
        double r = 1 / z;
        double s = r * r;
        double tail = 1.0 / 1188 + s * (-691.0 / 360360 + s * (1.0 / 156));
        double series = 1.0 / 12 + s * (-1.0 / 360 + s * (1.0 / 1260 + s * (-1.0 / 1680 + s * tail)));
        return (z - 0.5) * logZ - z + HALF_LOG_TWO_PI + r * series;
    }

    /** NaN for a negative x. */
    static double product(double x) {
        double y = x * (x + 7);
        return x < 0 ? Double.NaN : y * (y + 6) * (y + 10) * (y + 12);
    }

    /** log z - ψ(x). */
    static double digammaRest(double x) {
        double r = 1 / (x + SHIFT);
        double s = r * r;
        double tail = 1.0 / 132 + s * (-691.0 / 32760 + s * (1.0 / 12));
        double far = 0.5 * r + s * (1.0 / 12 + s * (-1.0 / 120 + s * (1.0 / 252 + s * (-1.0 / 240 + s * tail))));
        double y = x * (x + 7);
        return far + (2 * x + 7) * ((2 * y + 6) / (y * (y + 6)) + (2 * y + 22) / ((y + 10) * (y + 12)));
    }

    /** 1/a² + 1/b², from a + b and a b. */
    private static double squares(double sum, double product) {
        double q = 1 / product;
        return q * (sum * sum * q - 2);
    }

    /** 1/a³ + 1/b³, from a + b and a b. */
    private static double cubes(double sum, double product) {
        double q = 1 / product;
        return sum * q * q * (sum * sum * q - 3);
    }
}
