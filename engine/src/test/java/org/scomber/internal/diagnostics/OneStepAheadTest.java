package org.scomber.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.scomber.Options;
import org.scomber.ad.Var;
import org.scomber.internal.Streams;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;

class OneStepAheadTest {
    private static final double STEP_SD = 0.3;
    private static final double ERROR_SD = 0.5;
    private static final int SKIPPED_YEAR = 6;

    @Test
    void aRandomWalkHasTheKalmanFiltersInnovationsAndNoneWhereItsPriorIsFlat() {
        double[] logs = Streams.normals(Streams.of(1), 12);
        Description walk = Toys.blank();
        Var[] level = new Var[logs.length];
        for (int t = 0; t < logs.length; t++) {
            level[t] = walk.randomEffect("level" + t, 0);
            if (t > 0) {
                walk.step("walk", t, level[t], level[t - 1], t == SKIPPED_YEAR ? null : walk.constant(STEP_SD));
            }
            walk.observe(Lognormal.of(Toys.SURVEY, t, Math.exp(logs[t]), level[t], walk.constant(ERROR_SD)));
        }

        double[][] residuals = new OneStepAhead(walk, 0, new double[0], logs, Options.defaults())
                .residuals(new double[logs.length][1]);

        double mean = 0;
        double variance = 0;
        for (int t = 0; t < logs.length; t++) {
            if (t == 0 || t == SKIPPED_YEAR) {
                assertThat(residuals[t][0]).isNaN();
                mean = logs[t];
                variance = ERROR_SD * ERROR_SD;
                continue;
            }
            variance += STEP_SD * STEP_SD;
            double total = variance + ERROR_SD * ERROR_SD;
            assertThat(residuals[t][0]).isCloseTo((logs[t] - mean) / Math.sqrt(total), within(1e-6));
            mean += variance / total * (logs[t] - mean);
            variance *= 1 - variance / total;
        }
    }

    @Test
    void theBinsOfACompositionMatchAnIntegralOverItsRandomEffect() {
        double[] counts = {70, 50, 80};
        Description sample = Toys.blank();
        Var tilt = sample.randomEffect("tilt", 0);
        sample.step("tilt", 0, tilt, sample.constant(0), sample.constant(0.3));
        Var[] logAmounts = {tilt, sample.constant(0), tilt.negated()};
        sample.observe(Composition.multinomial(
                Toys.SURVEY, 0, new double[] {1, 2, 3}, Composition.counts(sample.model(), counts), logAmounts));

        double[] residuals = new OneStepAhead(sample, 0, new double[0], new double[1], Options.defaults())
                .residuals(new double[][] {{0.5, 0.5, 0.5}})[0];

        double[] below = new double[2];
        double[] total = new double[2];
        for (double u = -2; u < 2; u += 0.005) {
            double prior = Math.exp(-u * u / (2 * 0.09));
            BinomialDistribution first = new BinomialDistribution(200, Math.exp(u) / (Math.exp(u) + 1 + Math.exp(-u)));
            BinomialDistribution second = new BinomialDistribution(130, 1 / (1 + Math.exp(-u)));
            below[0] += prior * (first.cumulativeProbability(69) + first.probability(70) / 2);
            total[0] += prior;
            below[1] += prior * first.probability(70) * (second.cumulativeProbability(49) + second.probability(50) / 2);
            total[1] += prior * first.probability(70);
        }
        // The logit is only nearly normal.
        for (int bin = 0; bin < 2; bin++) {
            assertThat(residuals[bin])
                    .isCloseTo(Whiteness.NORMAL.inverseCumulativeProbability(below[bin] / total[bin]), within(0.03));
        }
        assertThat(residuals[2]).isNaN();
    }

    @Test
    void aKnownShareGivesBinomialAndBetaBinomialQuantiles() {
        BinomialDistribution binomial = new BinomialDistribution(20, 0.25);
        for (int count = 0; count <= 12; count++) {
            double residual =
                    new BinPrediction(Math.log(1.0 / 3), 0, Double.POSITIVE_INFINITY).residual(count, 20, 0.3);
            assertThat(Whiteness.NORMAL.cumulativeProbability(residual))
                    .isCloseTo(
                            binomial.cumulativeProbability(count - 1) + 0.3 * binomial.probability(count),
                            within(1e-9));
            // With both parameters 1, every count from 0 to 20 is as likely.
            assertThat(Whiteness.NORMAL.cumulativeProbability(new BinPrediction(0, 0, 2).residual(count, 20, 0.3)))
                    .isCloseTo((count + 0.3) / 21, within(1e-9));
        }
    }

    @Test
    void anImpossibleCountHasALargeButFiniteResidual() {
        assertThat(new BinPrediction(Double.NEGATIVE_INFINITY, 0, Double.POSITIVE_INFINITY).residual(5, 10, 0.5))
                .isBetween(7.0, 9.0);
    }
}
