package org.scomber.validation.examples;

import static java.lang.StrictMath.exp;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A gadoid whose F rises steeply in its last years. Numbers are in thousands, and weights in kg. */
class SamExampleTest {
    private static final int YEARS = 40;
    private static final int AGES = 7;
    private static final double[] M = {0.5, 0.3, 0.2, 0.2, 0.2, 0.2, 0.2};
    private static final double[] WEIGHT = {0.15, 0.5, 1.1, 1.8, 2.6, 3.3, 4.2};
    private static final double[] MATURITY = {0, 0.2, 0.65, 0.95, 1, 1, 1};

    private final Example example = new Example("sam", 1985, 17);
    private final double[][] n = new double[YEARS][];
    private final double[][] f = new double[YEARS][AGES];
    private final double[][] weight = new double[YEARS][AGES];
    private final double[] ssb = new double[YEARS];

    @Test
    void theExampleIsWhatThisDraws() throws IOException {
        fishing();
        population();
        observe();
        example.assertCommitted();
    }

    private void fishing() {
        double sigma = example.parameter("sigma_f[1-7]", 0.16);
        double rho = example.parameter("rho_f", 0.85);
        f[0] = new double[] {0.06, 0.22, 0.38, 0.45, 0.45, 0.42, 0.42};
        for (int y = 1; y < YEARS; y++) {
            double step = example.random.nextGaussian();
            for (int a = 0; a < AGES - 1; a++) {
                f[y][a] = f[y - 1][a] * exp(sigma * step);
                step = rho * step + Math.sqrt(1 - rho * rho) * example.random.nextGaussian();
            }
            f[y][AGES - 1] = f[y][AGES - 2];
        }
    }

    private void population() {
        double alpha = example.parameter("alpha", 3);
        double beta = example.parameter("beta", 0.00002);
        double sigmaRecruitment = example.parameter("sigma_recruitment", 0.4);
        double sigmaSurvival = example.parameter("sigma_survival[2-7]", 0.12);
        double[] recruits = new double[YEARS];
        double[] fbar = new double[YEARS];
        for (int y = 0; y < YEARS; y++) {
            n[y] = y == 0 ? new double[] {120000, 66000, 40000, 22000, 12000, 6000, 7000} : new double[AGES];
            for (int a = 0; a < AGES && y > 0; a++) {
                n[y][Math.min(a + 1, AGES - 1)] += n[y - 1][a] * exp(-f[y - 1][a] - M[a]);
            }
            if (y > 0) {
                n[y][0] = alpha * ssb[y - 1] / (1 + beta * ssb[y - 1]);
            }
            double condition = example.noise(0.04);
            for (int a = 0; a < AGES; a++) {
                n[y][a] *= y == 0 ? 1 : example.noise(a == 0 ? sigmaRecruitment : sigmaSurvival);
                weight[y][a] = Math.round(1000 * WEIGHT[a] * condition * example.noise(0.02)) / 1000.0;
                ssb[y] += n[y][a] * weight[y][a] * MATURITY[a];
            }
            recruits[y] = n[y][0];
            fbar[y] = (f[y][2] + f[y][3] + f[y][4]) / 3;
        }
        example.series("ssb", ssb);
        example.series("recruitment", recruits);
        example.series("f", fbar);
    }

    private void observe() {
        double[] sigmaCatch = {example.parameter("sigma_catch[1]", 0.35), example.parameter("sigma_catch[2-7]", 0.15)};
        double[] q = {
            example.parameter("q[trawl,1]", 0.002),
            example.parameter("q[trawl,2]", 0.004),
            example.parameter("q[trawl,3-5]", 0.005)
        };
        double sigmaTrawl = example.parameter("sigma_index[trawl,1-5]", 0.3);
        double qEggs = example.parameter("q[eggs]", 0.001);
        double sigmaEggs = example.parameter("sigma_index[eggs]", 0.2);
        double[][] catches = new double[YEARS][AGES];
        double[][] trawl = new double[YEARS][];
        double[][] eggs = new double[YEARS][];
        for (int y = 0; y < YEARS; y++) {
            trawl[y] = y < 7 ? null : new double[5];
            for (int a = 0; a < AGES; a++) {
                double z = f[y][a] + M[a];
                catches[y][a] = n[y][a] * f[y][a] / z * (1 - exp(-z)) * example.noise(sigmaCatch[Math.min(a, 1)]);
                if (trawl[y] != null && a < 5) {
                    trawl[y][a] = q[Math.min(a, 2)] * n[y][a] * exp(-0.25 * z) * example.noise(sigmaTrawl);
                }
            }
            eggs[y] = y < 15 ? null : new double[] {qEggs * ssb[y] * example.noise(sigmaEggs)};
        }
        example.table("catch_at_age.csv", "1,2,3,4,5,6,7", catches);
        example.table("weight.csv", "1,2,3,4,5,6,7", weight);
        example.table("index_trawl.csv", "1,2,3,4,5", trawl);
        example.table("index_eggs.csv", "value", eggs);
    }
}
