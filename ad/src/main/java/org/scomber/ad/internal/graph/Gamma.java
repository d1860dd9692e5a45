package org.scomber.ad.internal.graph;

import static org.scomber.ad.kernels.Elementary.log;

/**
 * log Γ and its first three derivatives, for positive arguments. From 8 upward each is Stirling's series. Below, Γ(x) =
 * Γ(x + 8) / (x (x + 1) ... (x + 7)), whose factors pair up as y, y + 6, y + 10 and y + 12 with y = x (x + 7).
 */
final class Gamma {
    private static final double SHIFT = 8;
    private static final double HALF_LOG_TWO_PI = 0.9189385332046728;

    private Gamma() {}

    static double lgamma(double x) {
        if (x >= SHIFT) {
            return stirling(x);
        }
        double y = x * (x + 7);
        return x < 0 ? Double.NaN : stirling(x + SHIFT) - log(y * (y + 6) * (y + 10) * (y + 12));
    }

    private static double stirling(double x) {
        double r = 1 / x;
        double s = r * r;
        double tail = 1.0 / 1188 + s * (-691.0 / 360360 + s * (1.0 / 156));
        double series = 1.0 / 12 + s * (-1.0 / 360 + s * (1.0 / 1260 + s * (-1.0 / 1680 + s * tail)));
        return (x - 0.5) * log(x) - x + HALF_LOG_TWO_PI + r * series;
    }

    static double digamma(double x) {
        double z = x < SHIFT ? x + SHIFT : x;
        double r = 1 / z;
        double s = r * r;
        double tail = 1.0 / 132 + s * (-691.0 / 32760 + s * (1.0 / 12));
        double far =
                log(z) - 0.5 * r - s * (1.0 / 12 + s * (-1.0 / 120 + s * (1.0 / 252 + s * (-1.0 / 240 + s * tail))));
        if (x >= SHIFT) {
            return far;
        }
        double y = x * (x + 7);
        return far - (2 * x + 7) * (1 / y + 1 / (y + 6) + 1 / (y + 10) + 1 / (y + 12));
    }

    static double trigamma(double x) {
        double r = 1 / (x < SHIFT ? x + SHIFT : x);
        double s = r * r;
        double tail = 5.0 / 66 + s * (-691.0 / 2730 + s * (7.0 / 6));
        double far = r + 0.5 * s + r * s * (1.0 / 6 + s * (-1.0 / 30 + s * (1.0 / 42 + s * (-1.0 / 30 + s * tail))));
        if (x >= SHIFT) {
            return far;
        }
        double y = x * (x + 7);
        double t = 2 * x + 7;
        return far + squares(t, y) + squares(t, y + 6) + squares(t, y + 10) + squares(t, y + 12);
    }

    static double tetragamma(double x) {
        double r = 1 / (x < SHIFT ? x + SHIFT : x);
        double s = r * r;
        double tail = 5.0 / 6 + s * (-691.0 / 210 + s * (35.0 / 2));
        double far = -s * (1 + r + s * (0.5 + s * (-1.0 / 6 + s * (1.0 / 6 + s * (-0.3 + s * tail)))));
        if (x >= SHIFT) {
            return far;
        }
        double y = x * (x + 7);
        double t = 2 * x + 7;
        return far - 2 * (cubes(t, y) + cubes(t, y + 6) + cubes(t, y + 10) + cubes(t, y + 12));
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
