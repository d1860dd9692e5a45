package org.scomber.validation.examples;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A small pelagic fish with a growing fishery. Numbers are in fish, weights in tonnes and lengths in cm. */
class LengthAgeExampleTest {
    private static final int YEARS = 45;
    private static final int AGES = 6;
    private static final int BINS = 24;
    private static final double M = 0.45;
    private static final double[] WEIGHT = {0.00007, 0.00016, 0.00027, 0.00038, 0.00047, 0.00056};
    private static final double[] MATURITY = {0, 0.4, 0.9, 1, 1, 1};
    private static final double[] MEAN_LENGTH = {19, 24.5, 28.5, 31.5, 34, 36};
    /** Length at age is normal, with its 5% and 95% points this far from the mean. */
    private static final double HALF_RANGE = 3;

    private final Example example = new Example("length-age", 1980, 5);
    private final double r0 = example.parameter("r0", 8e8);
    private final double sigmaRecruitment = example.parameter("sigma_recruitment", 0.35);
    private final double sigmaF = example.parameter("sigma_f", 0.2);
    private final double a05 = example.parameter("a05", 0.5);
    private final double a95 = example.parameter("a95", 2.6);
    private final double sigmaYield = example.parameter("sigma_yield", 0.1);
    private final double theta = example.parameter("theta", 0.1);
    private final double q = example.parameter("q[acoustic]", 0.0008);
    private final double sigmaIndex = example.parameter("sigma_index[acoustic]", 0.2);

    @Test
    void theExampleIsWhatThisDraws() throws IOException {
        double[][] yield = new double[YEARS][1];
        double[][] index = new double[YEARS][];
        double[][] lengths = new double[YEARS][];
        double[] ssb = new double[YEARS];
        double[] recruits = new double[YEARS];
        double[] f = new double[YEARS];
        double[] n = equilibrium(0.15);
        for (int t = 0; t < YEARS; t++) {
            f[t] = (t == 0 ? 0.15 : f[t - 1]) * example.noise(sigmaF);
            recruits[t] = n[0];
            double[] caught = new double[AGES];
            double[] next = new double[AGES];
            double biomass = 0;
            for (int a = 0; a < AGES; a++) {
                double z = M + f[t] * selectivity(a);
                caught[a] = n[a] * (z - M) / z * (1 - exp(-z));
                yield[t][0] += caught[a] * WEIGHT[a];
                ssb[t] += n[a] * exp(-0.25 * z) * MATURITY[a] * WEIGHT[a];
                biomass += n[a] * exp(-0.5 * z) * WEIGHT[a];
                next[Math.min(a + 1, AGES - 1)] += n[a] * exp(-z);
            }
            yield[t][0] *= example.noise(sigmaYield);
            index[t] = t < 12 ? null : new double[] {q * biomass * example.noise(sigmaIndex)};
            lengths[t] = t < 18 ? null : sample(caught);
            next[0] = r0 * example.noise(sigmaRecruitment);
            n = next;
        }
        double[] midpoints = new double[BINS];
        Arrays.setAll(midpoints, j -> 16.5 + j);
        example.series("ssb", ssb);
        example.series("recruitment", recruits);
        example.series("f", f);
        example.table("yield.csv", "value", yield);
        example.table("index_acoustic.csv", "value", index);
        example.table("length_composition.csv", Example.joined(midpoints, ","), lengths);
        example.assertCommitted();
    }

    private double selectivity(int age) {
        return 19 / (19 + exp(-log(361) * (age - a95) / (a95 - a05)));
    }

    private double[] equilibrium(double f) {
        double[] n = new double[AGES];
        n[0] = r0;
        for (int a = 1; a < AGES; a++) {
            n[a] = n[a - 1] * exp(-M - f * selectivity(a - 1));
        }
        n[AGES - 1] /= 1 - exp(-M - f * selectivity(AGES - 1));
        return n;
    }

    /** A Dirichlet-multinomial sample by Pólya's urn: a fish is a fresh one from the catch, or repeats an earlier one. */
    private double[] sample(double[] caught) {
        int[] bins = new int[2000];
        double concentration = theta * bins.length;
        double[] counts = new double[BINS];
        for (int i = 0; i < bins.length; i++) {
            if (example.random.nextDouble() < concentration / (concentration + i)) {
                double[] age = example.multinomial(1, caught);
                double mean = 0;
                for (int a = 0; a < AGES; a++) {
                    mean += age[a] * MEAN_LENGTH[a];
                }
                double length = mean + HALF_RANGE / 1.6448536 * example.random.nextGaussian();
                bins[i] = Math.max(0, Math.min(BINS - 1, (int) Math.floor(length - 16)));
            } else {
                bins[i] = bins[example.random.nextInt(i)];
            }
            counts[bins[i]]++;
        }
        return counts;
    }
}
