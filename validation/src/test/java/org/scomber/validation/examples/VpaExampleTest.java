package org.scomber.validation.examples;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A sardine that is fished down and partly recovers. Its catch is exact, and taken in the middle of the year. */
class VpaExampleTest {
    private static final int YEARS = 30;
    private static final int AGES = 6;
    private static final double M = 0.4;
    private static final double[] WEIGHT = {0.02, 0.045, 0.07, 0.09, 0.105, 0.12};
    private static final double[] MATURITY = {0, 0.3, 0.9, 1, 1, 1};
    private static final double[] SELECTIVITY = {0.2, 0.55, 0.8, 0.9, 1, 1};

    private final Example example = new Example("vpa", 1995, 5);
    private final double[][] n = new double[YEARS][AGES];
    private final double[][] f = new double[YEARS][AGES];
    private final double[][] weight = new double[YEARS][AGES];
    private final double[] ssb = new double[YEARS];

    @Test
    void theExampleIsWhatThisDraws() throws IOException {
        population();
        observe();
        example.assertCommitted();
    }

    private void population() {
        double[] recruits = new double[YEARS];
        double[] fbar = new double[YEARS];
        n[0] = new double[] {0, 5200, 2900, 1500, 750, 700};
        for (int y = 0; y < YEARS; y++) {
            for (int a = 0; a < AGES && y > 0; a++) {
                n[y][Math.min(a + 1, AGES - 1)] += n[y - 1][a] * exp(-f[y - 1][a] - M);
            }
            double effort = (y < 17 ? 0.3 + 0.04 * y : 0.98 - 0.04 * (y - 17)) * example.noise(0.12);
            double condition = example.noise(0.05);
            for (int a = 0; a < AGES; a++) {
                f[y][a] = a == AGES - 1 ? f[y][a - 1] : effort * SELECTIVITY[a] * example.noise(0.05);
                weight[y][a] = Math.round(1e4 * WEIGHT[a] * condition) / 1e4;
                ssb[y] += n[y][a] * weight[y][a] * MATURITY[a];
            }
            n[y][0] = 11000 * ssb[y] / (150 + ssb[y]) * example.noise(0.4);
            recruits[y] = n[y][0];
            fbar[y] = (f[y][1] + f[y][2] + f[y][3] + f[y][4]) / 4;
        }
        example.parameter("f_terminal", f[YEARS - 1][AGES - 1]);
        example.series("ssb", ssb);
        example.series("recruitment", recruits);
        example.series("f", fbar);
    }

    private void observe() {
        double[][] catches = new double[YEARS][AGES];
        double[] yearlings = new double[YEARS];
        double[] recruits = new double[YEARS];
        for (int y = 0; y < YEARS; y++) {
            for (int a = 0; a < AGES; a++) {
                catches[y][a] = n[y][a] * exp(-M / 2) * (1 - exp(-f[y][a]));
            }
            recruits[y] = pow(n[y][0], 1.3);
            yearlings[y] = n[y][1] * exp(-0.5 * (f[y][1] + M));
        }
        example.table("catch_at_age.csv", "0,1,2,3,4,5", catches);
        example.table("weight.csv", "0,1,2,3,4,5", weight);
        example.parameter("b[juveniles]", 1.3);
        index("juveniles", 5, recruits, 0.0002, 0.35);
        index("yearlings", 10, yearlings, 0.01, 0.25);
        index("eggs", 3, ssb, 0.5, 0.2);
    }

    private void index(String name, int firstYear, double[] measured, double q, double sigma) {
        example.parameter("q[" + name + "]", q);
        example.parameter("sigma_index[" + name + "]", sigma);
        double[][] values = new double[YEARS][];
        for (int y = firstYear; y < YEARS; y++) {
            values[y] = new double[] {q * measured[y] * example.noise(sigma)};
        }
        example.table("index_" + name + ".csv", "value", values);
    }
}
