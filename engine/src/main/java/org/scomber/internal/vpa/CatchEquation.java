package org.scomber.internal.vpa;

import org.scomber.ad.kernels.Elementary;

/** How a catch C and mortalities F and M give the numbers on 1 January. */
enum CatchEquation {
    /** N = C exp(M/2) / (1 - exp(-F)). */
    POPE {
        @Override
        double numbers(double caught, double f, double m) {
            return caught * Elementary.exp(m / 2) / -Numerics.expm1(-f);
        }

        @Override
        double logSlope(double f, double m) {
            return -1 / Numerics.expm1(f);
        }
    },
    /** N = C Z / (F (1 - exp(-Z))), with Z = F + M. */
    BARANOV {
        @Override
        double numbers(double caught, double f, double m) {
            return caught * (f + m) / (f * -Numerics.expm1(-f - m));
        }

        @Override
        double logSlope(double f, double m) {
            return -m / (f * (f + m)) - 1 / Numerics.expm1(f + m);
        }
    };

    abstract double numbers(double caught, double f, double m);

    /** d log N / dF. */
    abstract double logSlope(double f, double m);

    /** The numbers that the catch would just use up. */
    double fewest(double caught, double m) {
        return this == POPE ? caught * Elementary.exp(m / 2) : caught;
    }

    /** The F at which these numbers, which must be above {@link #fewest}, give the catch. */
    double mortality(double caught, double numbers, double m) {
        return Numerics.root(1e-300, 1e15, f -> numbers(caught, f, m) - numbers);
    }
}
