package org.scomber.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scomber.internal.Streams;

class SamplesTest {
    private static final int DRAWS = 20_000;
    /** Kolmogorov's distance passes this once in a thousand. */
    private static final double LARGEST_DISTANCE = 1.95 / Math.sqrt(DRAWS);

    private final UniformRandomProvider random = Streams.of(1);

    @ParameterizedTest
    @CsvSource({"5, 0.3", "17, 0.5", "200, 0.01", "1000, 0.97", "250000, 0.2"})
    void countsAreBinomial(int trials, double p) {
        long[] counts = new long[DRAWS];
        Arrays.setAll(counts, i -> Samples.binomial(trials, p, random));
        Arrays.sort(counts);
        BinomialDistribution exact = new BinomialDistribution(trials, p);
        for (int i = 0; i < DRAWS; i++) {
            if (i == DRAWS - 1 || counts[i + 1] > counts[i]) {
                assertThat((i + 1.0) / DRAWS)
                        .isCloseTo(exact.cumulativeProbability((int) counts[i]), within(LARGEST_DISTANCE));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.7", "3, 40"})
    void aDirichletShareIsBeta(double shape, double others) {
        double[] shares = new double[DRAWS];
        Arrays.setAll(shares, i -> {
            double[] drawn = Samples.dirichlet(new double[] {others / 2, shape, others / 2}, random);
            return drawn[1] / Arrays.stream(drawn).sum();
        });
        Arrays.sort(shares);
        BetaDistribution exact = new BetaDistribution(shape, others);
        for (int i = 0; i < DRAWS; i += 100) {
            assertThat(exact.cumulativeProbability(shares[i])).isCloseTo((i + 0.5) / DRAWS, within(LARGEST_DISTANCE));
        }
    }

    @Test
    void shapesNearZeroPutAllFishInOneBinAndNoneInAnImpossibleOne() {
        double first = 0;
        for (int i = 0; i < DRAWS; i++) {
            double[] counts =
                    Samples.multinomial(500, Samples.dirichlet(new double[] {1e-12, 3e-12, 0}, random), random);
            assertThat(counts[0] + counts[1]).isEqualTo(500);
            assertThat(counts[0] * counts[1] + counts[2]).isZero();
            first += counts[0] / 500 / DRAWS;
        }
        assertThat(first).isCloseTo(0.25, within(LARGEST_DISTANCE));
    }
}
