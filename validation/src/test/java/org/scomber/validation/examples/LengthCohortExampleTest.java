package org.scomber.validation.examples;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A mackerel-like fish whose fleet grows and then shrinks. Weights are in tonnes, lengths in cm and effort in hauls. */
class LengthCohortExampleTest {
    private static final int FIRST_YEAR = 2000;
    private static final int YEARS = 25;
    private static final int AGES = 6;
    private static final int BINS = 36;
    private static final double L_INF = 44;
    private static final double RECRUIT_VARIANCE = 2;

    private final Example example = new Example("length-cohort", FIRST_YEAR, 3);
    private final double q = example.parameter("q[commercial]", 6e-5);
    private final double rho = exp(-example.parameter("kappa", 0.25));
    private final double l50 = example.parameter("l50", 25);
    private final double slope = example.parameter("selectivity_slope", 0.5);
    private final double m = example.parameter("natural_mortality", 0.35);
    private final double sigmaGrowth = example.parameter("sigma_growth", 0.9);
    private final double sigmaYield = example.parameter("sigma_yield", 0.15);
    private final double[] x = new double[BINS];

    @Test
    void theExampleIsWhatThisDraws() throws IOException {
        Arrays.setAll(x, i -> 10.5 + i);
        double[] recruits = new double[YEARS];
        double[] f = new double[YEARS];
        double[] ssb = new double[YEARS];
        double[][] caught = new double[YEARS][BINS];
        for (int t = 0; t < YEARS; t++) {
            recruits[t] = 6e8 * example.noise(0.4);
            f[t] = q * (4000 + 6000 * StrictMath.sin(t / 9.0)) * example.noise(0.15);
        }
        for (int born = 0; born < YEARS; born++) {
            follow(born, recruits[born], f, caught, ssb);
        }
        double[][] landed = new double[YEARS][1];
        double[][] cpue = new double[YEARS][1];
        double[][] lengths = new double[YEARS][];
        for (int t = 0; t < YEARS; t++) {
            for (int i = 0; i < BINS; i++) {
                landed[t][0] += caught[t][i] * weight(i);
            }
            landed[t][0] *= example.noise(sigmaYield);
            cpue[t][0] = landed[t][0] / (f[t] / q);
            lengths[t] = t < AGES - 1 ? null : example.multinomial(1500, caught[t]);
        }
        example.series("recruitment", recruits);
        example.series("f", f);
        example.series("ssb", ssb);
        example.table("yield.csv", "value", landed);
        example.table("cpue.csv", "value", cpue);
        example.table("length_composition.csv", Example.joined(x, ","), lengths);
        example.assertCommitted();
    }

    /** Adds one cohort's catches and spawners to those of each year of its life. */
    private void follow(int born, double recruits, double[] f, double[][] caught, double[] ssb) {
        double variance = RECRUIT_VARIANCE;
        double[] alive = new double[BINS];
        spread(recruits, 17, variance, alive);
        for (int t = born; t < Math.min(born + AGES, YEARS); t++) {
            variance = rho * rho * variance + sigmaGrowth * sigmaGrowth;
            double[] next = new double[BINS];
            for (int i = 0; i < BINS; i++) {
                double fishing = f[t] / (1 + exp(slope * (l50 - x[i])));
                double survivors = alive[i] * exp(-m - fishing);
                caught[t][i] += (alive[i] - survivors) * fishing / (m + fishing);
                ssb[t] += alive[i] * weight(i) / (1 + exp(0.6 * (27 - x[i])));
                spread(survivors, L_INF + rho * (x[i] - L_INF), variance, next);
            }
            alive = next;
        }
    }

    private void spread(double fish, double mean, double variance, double[] into) {
        double[] heights = Arrays.stream(x)
                .map(length -> exp(-pow(length - mean, 2) / (2 * variance)))
                .toArray();
        double total = Arrays.stream(heights).sum();
        Arrays.setAll(into, j -> into[j] + fish * heights[j] / total);
    }

    private double weight(int bin) {
        return 6e-9 * pow(x[bin], 3.15);
    }
}
