package org.scomber.ad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.scomber.ad.Derivative.holdsToThirdOrder;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scomber.ad.kernels.Kernels;

class CorrelatedNormalsTest {
    private final Model model = new Model();

    /** Every entry is a parameter of its own. */
    private static MultivariateNormal unstructured(Model model, int size) {
        return new MultivariateNormal(size, (i, j) -> model.parameter(i == j ? 2 + i : 0.3 * Math.sin(i + 3 * j)));
    }

    @Test
    void bothDensitiesHoldToThirdOrder() {
        holdsToThirdOrder(x -> unstructured(x[0].model(), 3).density(x[0], x[1], Var.exp(x[2])), 0.3, -0.7, 0.2);
        holdsToThirdOrder(
                x -> SeparableAr1.along(2, x[4]).and(2, x[5]).density(x[0], x[1], x[2], x[3]),
                1,
                0,
                0.5,
                0.2,
                0.4,
                -0.3);
    }

    @Test
    void aBivariateNormalIsAMarginalTimesAConditional() {
        double[][] covariance = {{4}, {1.2, 1}};
        Var[] x = {model.constant(1.5), model.constant(0.2)};
        Var[] mean = {model.constant(0.5), model.constant(-1)};
        Var density = new MultivariateNormal(2, (i, j) -> model.parameter(covariance[i][j])).density(x, mean);
        // The first is 1 from its mean with sd 2. The second is then 1.2 - 0.3 from its own, with sd 0.8.
        double expected = Math.log(2 * Math.PI * 2 * 0.8) + 0.5 * (0.25 + 0.81 / 0.64);
        assertThat(density.start()).isCloseTo(expected, within(1e-13));
    }

    @Test
    void aSeparableFieldIsTheDenseNormalWithItsCorrelations() {
        Var[] field = IntStream.range(0, 24)
                .mapToObj(i -> model.constant(Math.sin(i * i)))
                .toArray(Var[]::new);
        Var sparse = SeparableAr1.along(4, model.parameter(0.6))
                .and(1, model.parameter(0.9))
                .and(3, model.parameter(-0.4))
                .and(2, model.parameter(0.2))
                .density(field);
        MultivariateNormal dense = new MultivariateNormal(
                24,
                (i, j) -> model.constant(Math.pow(0.6, Math.abs(i % 4 - j % 4))
                        * Math.pow(-0.4, Math.abs(i / 4 % 3 - j / 4 % 3))
                        * Math.pow(0.2, Math.abs(i / 12 - j / 12))));
        assertThat(sparse.start()).isCloseTo(dense.density(field).start(), within(1e-11));
    }

    @Test
    void theInversesTangentAgreesWithDifferences() {
        Precision block = new Precision(3);
        Block.Evaluator evaluator = block.evaluator(Kernels.scalar());
        double[] at = {2, 0.3, 3, -0.4, 0.5, 1.5};
        double[] outputs = new double[block.outputs()];
        double[] tangents = new double[block.outputs()];
        for (int j = 0; j < at.length; j++) {
            double[] direction = new double[at.length];
            direction[j] = 1;
            evaluator.value(at, outputs);
            evaluator.tangent(direction, tangents);
            for (int i = 0; i < outputs.length; i++) {
                int output = i;
                double slope = Derivative.difference(
                        x -> {
                            evaluator.value(x, outputs);
                            return outputs[output];
                        },
                        at,
                        j);
                assertThat(tangents[i]).isCloseTo(slope, within(1e-9));
            }
        }
    }

    @Test
    void aCovarianceThatIsNotPositiveDefiniteHasNoValueAndLeavesNoTrace() {
        Var rho = model.parameter(0.5);
        model.add(new MultivariateNormal(2, (i, j) -> i == j ? model.constant(1) : rho)
                .density(model.constant(1), model.constant(0)));
        Objective objective = model.objective(Kernels.scalar());
        double[] gradient = new double[1];
        assertThat(objective.evaluate(new double[] {1.5}, gradient)).isNaN();
        assertThat(objective.evaluate(new double[] {0.6}, gradient))
                .isCloseTo(Math.log(2 * Math.PI * 0.8) + 0.5 / 0.64, within(1e-13));
    }

    @Test
    void aVectorOfAnotherSizeIsRefused() {
        Var x = model.parameter(0.5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> unstructured(model, 2).density(x));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SeparableAr1.along(2, x).density(x));
    }
}
