package org.scomber.internal.lengthcohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scomber.ad.Block;
import org.scomber.ad.kernels.Kernels;

class BlocksTest {
    /** Uneven, and one more than a vector holds. */
    private static final double[] MIDPOINTS = {10, 11, 12.5, 14, 15, 17, 18, 20, 23};

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"5, 3, false", "5, 3, true", "3, 5, false", "3, 1, true"})
    void theDerivativesOfCohortsAgreeWithDifferences(int years, int ages, boolean byAge) {
        Cohorts block = new Cohorts(MIDPOINTS, Growth.discreteNormal(MIDPOINTS, 12, 2), 22, years, ages, byAge);
        assertDerivatives(block, random.doubles(block.inputs(), 0.3, 0.9).toArray());
    }

    /** With an M this small, the bins that are hardly selected take the series for 1 - exp(-Z). */
    @ParameterizedTest
    @CsvSource({"0.3", "0.0002"})
    void theDerivativesOfCatchesAgreeWithDifferences(double small) {
        Catches block = new Catches(new double[][] {MIDPOINTS, MIDPOINTS.clone()});
        double[] inputs = random.doubles(block.inputs(), 0.3, 0.9).toArray();
        Arrays.fill(inputs, 0, 4, small);
        assertDerivatives(block, inputs);
    }

    @Test
    void aBinWithNoFishAndNoWeightLeavesTheGradientFinite() {
        Catches block = new Catches(new double[][] {{1, 2}});
        Block.Evaluator evaluator = block.evaluator(Kernels.scalar());
        double[] outputs = new double[3];
        evaluator.value(new double[] {0.5, 1, 1, 0.5, 100, 0}, outputs);
        assertThat(outputs).containsExactly(new double[] {50 * (1 - Math.exp(-1)), 0, Catches.NO_FISH}, within(1e-13));
        double[] gradient = new double[6];
        evaluator.adjoint(new double[] {1, 7, 0}, gradient);
        assertThat(Arrays.stream(gradient)).allMatch(Double::isFinite);
        assertThat(gradient[4]).isCloseTo(outputs[0] / 100, within(1e-13));
    }

    @Test
    void fishThatWouldOutgrowTheBinsStayInTheLastEvenIfEveryDensityUnderflows() {
        Growth growth = new Growth(MIDPOINTS, 500, 1, 2, Kernels.scalar());
        growth.build(0.5, new double[] {0.01}, 0);
        int stride = Kernels.padded(MIDPOINTS.length);
        double[] fish = new double[2 * stride];
        Arrays.fill(fish, 0, MIDPOINTS.length, 10);
        growth.move(0, fish, fish, 0, 1);
        assertThat(Arrays.copyOfRange(fish, stride, stride + MIDPOINTS.length))
                .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 90);
    }

    /** Each column of the Jacobian three ways, and the same bits from both kinds of kernel. */
    private void assertDerivatives(Block block, double[] at) {
        double[] weights = random.doubles(block.outputs(), -1, 1).toArray();
        double[] gradient = gradient(block, Kernels.scalar(), at, weights);
        assertThat(gradient(block, Kernels.vector(), at, weights)).containsExactly(gradient);
        Block.Evaluator evaluator = block.evaluator(Kernels.scalar());
        for (int j = 0; j < at.length; j++) {
            double step = 1e-5 * at[j];
            double[] above = moved(evaluator, at, j, step, weights.length);
            double[] below = moved(evaluator, at, j, -step, weights.length);
            double[] tangents = moved(evaluator, at, j, 0, weights.length);
            double[] direction = new double[at.length];
            direction[j] = 1;
            evaluator.tangent(direction, tangents);
            double weighted = 0;
            for (int i = 0; i < weights.length; i++) {
                double slope = (above[i] - below[i]) / (2 * step);
                assertThat(tangents[i]).as("output %d by input %d", i, j).isCloseTo(slope, within(1e-8 / at[j]));
                weighted += weights[i] * tangents[i];
            }
            assertThat(gradient[j]).as("input %d", j).isCloseTo(weighted, within(1e-11 / at[j]));
        }
    }

    private static double[] moved(Block.Evaluator evaluator, double[] at, int j, double step, int count) {
        double[] inputs = at.clone();
        inputs[j] += step;
        double[] outputs = new double[count];
        evaluator.value(inputs, outputs);
        return outputs;
    }

    /** After a point that overflows, which must leave nothing behind. */
    private static double[] gradient(Block block, Kernels kernels, double[] at, double[] weights) {
        Block.Evaluator evaluator = block.evaluator(kernels);
        double[] overflowing = new double[at.length];
        Arrays.fill(overflowing, Double.POSITIVE_INFINITY);
        double[] gradient = new double[at.length];
        for (double[] point : new double[][] {overflowing, at}) {
            Arrays.fill(gradient, 0);
            evaluator.value(point, new double[weights.length]);
            evaluator.adjoint(weights, gradient);
        }
        return gradient;
    }
}
