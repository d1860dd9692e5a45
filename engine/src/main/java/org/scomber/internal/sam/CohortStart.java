package org.scomber.internal.sam;

import static org.scomber.ad.kernels.Elementary.exp;
import static org.scomber.ad.kernels.Elementary.log;

/** Starting log N and log F by year and age, from a backward cohort analysis of the catches. */
record CohortStart(double[][] logN, double[][] logF) {
    private static final double TERMINAL_F = 0.3;

    /** With D = C exp(M/2): N = D / (1 - exp(-0.3)) in the last year and ages, and elsewhere N[y+1,a+1] exp(M) + D. */
    static CohortStart of(double[][] catches, double[][] m) {
        int years = catches.length;
        int ages = catches[0].length;
        double[] typical = typicalCatches(catches);
        double[][] logN = new double[years][ages];
        double[][] logF = new double[years][ages];
        for (int y = years - 1; y >= 0; y--) {
            for (int a = 0; a < ages; a++) {
                double removed = (Double.isNaN(catches[y][a]) ? typical[a] : catches[y][a]) * exp(m[y][a] / 2);
                boolean terminal = y == years - 1 || a >= ages - 2;
                double survivors = terminal ? removed / (exp(TERMINAL_F) - 1) : exp(logN[y + 1][a + 1] + m[y][a]);
                logN[y][a] = log(survivors + removed);
                logF[y][a] = log(StrictMath.log1p(removed / survivors));
            }
        }
        return new CohortStart(logN, logF);
    }

    /** Each age's geometric mean; for an age with no catch, the least of the others. */
    private static double[] typicalCatches(double[][] catches) {
        double[] typical = new double[catches[0].length];
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0; a < typical.length; a++) {
            double sum = 0;
            int count = 0;
            for (double[] year : catches) {
                if (!Double.isNaN(year[a])) {
                    sum += log(year[a]);
                    count++;
                }
            }
            typical[a] = exp(sum / count);
            least = count > 0 ? Math.min(least, typical[a]) : least;
        }
        for (int a = 0; a < typical.length; a++) {
            typical[a] = Double.isNaN(typical[a]) ? least : typical[a];
        }
        return typical;
    }
}
