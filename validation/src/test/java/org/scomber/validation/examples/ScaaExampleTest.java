package org.scomber.validation.examples;

import static java.lang.StrictMath.exp;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A flatfish that was overfished and has recovered, since its trawlers took a larger mesh. Thousands, kg and tonnes. */
class ScaaExampleTest {
    private static final int FIRST_YEAR = 1995;
    private static final int YEARS = 30;
    private static final int AGES = 8;
    private static final int LARGER_MESH = 2010;
    private static final double M = 0.25;
    private static final double[] WEIGHT = {0.08, 0.2, 0.36, 0.53, 0.7, 0.85, 0.98, 1.2};
    private static final double[] MATURITY = {0, 0.15, 0.6, 0.9, 1, 1, 1, 1};
    private static final String AGE_COLUMNS = "1,2,3,4,5,6,7,8";

    private final Example example = new Example("scaa", FIRST_YEAR, 5);
    private final double[][] trawl = new double[YEARS][AGES];
    private final double[][] gillnet = new double[YEARS][AGES];
    private final double[][] z = new double[YEARS][AGES];
    private final double[][] n = new double[YEARS][AGES];

    @Test
    void theExampleIsWhatThisDraws() throws IOException {
        fishing();
        population();
        land("trawl", trawl, 0.05, 200);
        land("gillnet", gillnet, 0.1, 80);
        survey();
        eggs();
        example.assertCommitted();
    }

    private double[] logistic(String block, double a50, double spread) {
        example.parameter("a50[" + block + "]", a50);
        example.parameter("spread[" + block + "]", spread);
        double[] selectivity = new double[AGES];
        Arrays.setAll(selectivity, a -> (1 + exp((a50 - AGES) / spread)) / (1 + exp((a50 - a - 1) / spread)));
        return selectivity;
    }

    private void fishing() {
        double[] smallMesh = logistic("trawl:" + FIRST_YEAR, 2.4, 0.5);
        double[] largeMesh = logistic("trawl:" + LARGER_MESH, 3.4, 0.55);
        double[] nets = logistic("gillnet", 4.5, 0.7);
        double[] full = new double[YEARS];
        for (int y = 0; y < YEARS; y++) {
            double byTrawl = (0.15 + 0.45 * exp(-(y - 10) * (y - 10) / 60.0)) * example.noise(0.1);
            double byNet = (0.05 + 0.003 * y) * example.noise(0.15);
            full[y] = byTrawl + byNet;
            for (int a = 0; a < AGES; a++) {
                trawl[y][a] = byTrawl * (FIRST_YEAR + y < LARGER_MESH ? smallMesh : largeMesh)[a];
                gillnet[y][a] = byNet * nets[a];
                z[y][a] = M + trawl[y][a] + gillnet[y][a];
            }
        }
        example.series("f", full);
    }

    private void population() {
        double mean = example.parameter("mean_recruitment", 40000);
        double sigmaRecruitment = example.parameter("sigma_recruitment", 0.5);
        double sigmaSurvival = example.parameter("sigma_survival", 0.15);
        double[] recruits = new double[YEARS];
        double[] ssb = new double[YEARS];
        n[0] = new double[] {45000, 27000, 24000, 12000, 9000, 5000, 3500, 6000};
        for (int y = 0; y < YEARS; y++) {
            for (int a = 0; a < AGES && y > 0; a++) {
                n[y][Math.min(a + 1, AGES - 1)] += n[y - 1][a] * exp(-z[y - 1][a]);
            }
            for (int a = 0; a < AGES; a++) {
                if (y > 0) {
                    n[y][a] = a == 0 ? mean * example.noise(sigmaRecruitment) : n[y][a] * example.noise(sigmaSurvival);
                }
                ssb[y] += n[y][a] * WEIGHT[a] * MATURITY[a] * exp(-0.25 * z[y][a]);
            }
            recruits[y] = n[y][0];
        }
        example.series("ssb", ssb);
        example.series("recruitment", recruits);
    }

    private void land(String fleet, double[][] f, double cv, int fish) {
        double[][] yields = new double[YEARS][];
        double[][] samples = new double[YEARS][];
        for (int y = 0; y < YEARS; y++) {
            double[] caught = new double[AGES];
            double tonnes = 0;
            for (int a = 0; a < AGES; a++) {
                caught[a] = n[y][a] * f[y][a] / z[y][a] * (1 - exp(-z[y][a]));
                tonnes += caught[a] * WEIGHT[a];
            }
            yields[y] = new double[] {tonnes * error(cv), cv, fish};
            samples[y] = example.multinomial(fish, caught);
        }
        example.table("yield_" + fleet + ".csv", "value,cv,sample_size", yields);
        example.table("ages_" + fleet + ".csv", AGE_COLUMNS, samples);
    }

    private void survey() {
        double q = example.parameter("q[survey]", 0.002);
        double[] selectivity = {0.3, 0.7, 1, 1, 0.85, 0.7, 0.6, 0.5};
        for (int a = 0; a < AGES; a++) {
            if (selectivity[a] < 1) {
                example.parameter("selectivity[survey," + (a + 1) + "]", selectivity[a]);
            }
        }
        double[][] values = new double[YEARS][];
        double[][] samples = new double[YEARS][];
        for (int y = 0; y < YEARS; y++) {
            double[] seen = new double[AGES];
            double total = 0;
            for (int a = 0; a < AGES; a++) {
                seen[a] = q * selectivity[a] * n[y][a] * exp(-0.75 * z[y][a]);
                total += seen[a];
            }
            values[y] = new double[] {total * error(0.2), 0.2, 150};
            samples[y] = example.multinomial(150, seen);
        }
        example.table("index_survey.csv", "value,cv,sample_size", values);
        example.table("ages_survey.csv", AGE_COLUMNS, samples);
    }

    /** Every other year, from the eleventh. */
    private void eggs() {
        double q = example.parameter("q[eggs]", 0.05);
        double[][] values = new double[YEARS][];
        for (int y = 10; y < YEARS; y += 2) {
            double spawners = 0;
            for (int a = 0; a < AGES; a++) {
                spawners += n[y][a] * WEIGHT[a] * MATURITY[a] * exp(-0.25 * z[y][a]);
            }
            values[y] = new double[] {q * spawners * error(0.25), 0.25};
        }
        example.table("index_eggs.csv", "value,cv", values);
    }

    private double error(double cv) {
        return example.noise(Math.sqrt(StrictMath.log1p(cv * cv)));
    }
}
