package org.scomber.ad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.scomber.ad.Derivative.holdsToThirdOrder;

import org.junit.jupiter.api.Test;

class OperatorsTest {
    private final Model model = new Model();

    @Test
    void everyOperatorHoldsToThirdOrder() {
        holdsToThirdOrder(x -> Var.exp(x[0].plus(x[1])), 0.3, -0.7);
        holdsToThirdOrder(x -> Var.exp(x[0].minus(x[1])), 0.3, -0.7);
        holdsToThirdOrder(x -> x[0].times(x[1]).times(x[2]), 0.3, -0.7, 2);
        holdsToThirdOrder(x -> x[0].over(x[1]), 0.3, -1.7);
        holdsToThirdOrder(x -> Var.exp(x[0].negated()), 0.3);
        holdsToThirdOrder(x -> x[0].squared().squared(), 0.8);
        holdsToThirdOrder(x -> x[0].inverse(), 1.3);
        holdsToThirdOrder(x -> x[0].complement().times(x[0]).times(x[0]), 1.3);
        holdsToThirdOrder(x -> Var.log(x[0]), 0.9);
        holdsToThirdOrder(x -> Var.sqrt(x[0]), 0.9);
        holdsToThirdOrder(x -> Var.pow(x[0], x[1]), 0.9, 2.5);
        holdsToThirdOrder(x -> Var.logistic(x[0]), 0.9);
        holdsToThirdOrder(x -> Var.softplus(x[0]), -0.9);
        holdsToThirdOrder(x -> Var.tanh(x[0]), 0.4);
        holdsToThirdOrder(x -> Var.logSumExp(x[0], x[1]), 0.4, 1);
        holdsToThirdOrder(x -> Var.exp(Var.max(x[0], x[1])).plus(Var.exp(Var.max(x[1], x[0]))), 0.4, 1);
        holdsToThirdOrder(x -> Var.log(Var.sum(x)), 0.4, 1, 0.2);
        holdsToThirdOrder(x -> Var.lgamma(x[0]), 0.6);
        holdsToThirdOrder(x -> Var.lgamma(x[0]).times(20), 9.5);
    }

    @Test
    void everyDensityHoldsToThirdOrder() {
        holdsToThirdOrder(x -> Densities.normal(x[0], x[1], x[2]), 0.3, -0.7, 1.2);
        holdsToThirdOrder(x -> Densities.poisson(x[0], x[1]), 3, 0.7);
        holdsToThirdOrder(x -> Densities.multinomial(new Var[] {x[0], x[1]}, new Var[] {x[2], x[3]}), 3, 1, -0.5, -1);
        holdsToThirdOrder(
                x -> Densities.dirichletMultinomial(new Var[] {x[0], x[1]}, new Var[] {x[2], x[3]}, x[2].plus(x[3])),
                3,
                1,
                2,
                1.5);
    }

    @Test
    void densitiesHaveTheirConstants() {
        assertThat(Densities.normal(of(1), of(0), of(2)).start())
                .isCloseTo(-Math.log(0.17603266338214976), within(1e-14));
        assertThat(Densities.poisson(of(2), of(Math.log(3))).start()).isCloseTo(3 - Math.log(4.5), within(1e-13));
        Var[] counts = {of(2), of(1)};
        Var[] logShares = {of(Math.log(0.25)), of(Math.log(0.75))};
        assertThat(Densities.multinomial(counts, logShares).start()).isCloseTo(-Math.log(9.0 / 64), within(1e-13));
        // With both concentrations 1, each of the four splits of 3 is as likely.
        assertThat(Densities.dirichletMultinomial(counts, new Var[] {of(1), of(1)}, of(2))
                        .start())
                .isCloseTo(Math.log(4), within(1e-13));
    }

    @Test
    void lgammaGivesFactorialsAndRootPi() {
        double logFactorial = 0;
        for (int n = 1; n < 200; n++) {
            assertThat(Var.lgamma(of(n)).start()).isCloseTo(logFactorial, within(1e-14 * (1 + logFactorial)));
            logFactorial += Math.log(n);
        }
        assertThat(Var.lgamma(of(0.5)).start()).isCloseTo(0.5 * Math.log(Math.PI), within(1e-14));
    }

    @Test
    void logisticAndSoftplusDoNotOverflow() {
        assertThat(Var.logistic(of(-1000)).start()).isZero();
        assertThat(Var.softplus(of(1000)).start()).isEqualTo(1000);
    }

    @Test
    void valuesOfTwoModelsDoNotMix() {
        assertThatIllegalArgumentException().isThrownBy(() -> of(1).plus(new Model().constant(1)));
    }

    private Var of(double value) {
        return model.constant(value);
    }
}
