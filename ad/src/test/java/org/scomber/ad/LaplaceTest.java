package org.scomber.ad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scomber.ad.Densities.normal;
import static org.scomber.ad.Var.exp;
import static org.scomber.ad.Var.log;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.scomber.ad.kernels.Kernels;

class LaplaceTest {
    private static final double[] Y = {1.2, -0.4, 2.9, 0.3, 1.9, 3.8, -1.6, 0.7};
    private static final double MEAN = Arrays.stream(Y).average().orElseThrow();
    private static final double VARIANCE =
            Arrays.stream(Y).map(y -> (y - MEAN) * (y - MEAN)).average().orElseThrow();

    /** y = u + N(0, 1) with u from N(mean, sd²), so that y is from N(mean, 1 + sd²). */
    private static final class Groups {
        final Model model = new Model();
        final Var mean = model.parameter(0);
        final Var sd = exp(model.parameter(0));
        final Var[] u = model.randomEffects(Y.length, 0);
        final Var[] y = Arrays.stream(Y).mapToObj(model::datum).toArray(Var[]::new);

        Groups() {
            for (int i = 0; i < Y.length; i++) {
                model.add(normal(u[i], mean, sd).plus(normal(y[i], u[i], model.constant(1))));
            }
        }
    }

    /** A stock that keeps its survivors, so that each year depends on all the years before it. */
    private static final class Stock {
        final Model model = new Model();
        Var biomass;

        Stock(int years, boolean defined) {
            Var survival = Var.logistic(model.parameter(0.5));
            Var sd = exp(model.parameter(-0.7));
            Random random = new Random(1);
            biomass = exp(model.parameter(1));
            for (int t = 0; t < years; t++) {
                Var recruits = model.randomEffect(0);
                biomass = biomass.times(survival)
                        .over(biomass.times(0.05).plus(1))
                        .plus(exp(recruits));
                biomass = defined ? model.define(biomass) : biomass;
                model.add(normal(recruits, sd));
                model.add(normal(
                        model.datum(1 + 0.4 * Math.sin(t) + 0.2 * random.nextGaussian()),
                        log(biomass),
                        model.constant(0.2)));
            }
        }
    }

    @Test
    void isExactOnALinearGaussianModel() {
        Groups groups = new Groups();
        Fit fit = groups.model.fit();
        assertThat(fit.converged()).isTrue();
        assertThat(fit.maxGradient()).isLessThan(1e-6);
        assertThat(fit.objective()).isCloseTo(0.5 * Y.length * (Math.log(2 * Math.PI * VARIANCE) + 1), within(1e-10));
        assertThat(fit.estimate(groups.mean)).isCloseTo(MEAN, within(1e-6));
        assertThat(fit.estimate(groups.sd)).isCloseTo(Math.sqrt(VARIANCE - 1), within(1e-6));
    }

    @Test
    void standardErrorsHoldBothKindsOfUncertainty() {
        Groups groups = new Groups();
        double[] errors = groups.model.fit().standardErrors(groups.mean, groups.u[0]);
        // u* = y - (y - mean) / v, where the estimate of v has variance 2 v² / n.
        double ofMean = VARIANCE / Y.length;
        double ofMode = (ofMean + 2 * Math.pow(Y[0] - MEAN, 2) / Y.length) / (VARIANCE * VARIANCE);
        assertThat(errors[0]).isCloseTo(Math.sqrt(ofMean), within(5e-4));
        assertThat(errors[1]).isCloseTo(Math.sqrt(1 - 1 / VARIANCE + ofMode), within(5e-4));
    }

    @Test
    void biasCorrectionGivesTheMeanOfASquare() {
        Groups groups = new Groups();
        Fit fit = groups.model.fit();
        double mode = fit.estimate(groups.u[2]);
        assertThat(fit.biasCorrected(groups.u[2].squared())[0]).isCloseTo(mode * mode + 1 - 1 / VARIANCE, within(1e-6));
    }

    @Test
    void drawsHaveTheSpreadOfTheStandardErrors() {
        Stock stock = new Stock(25, true);
        Fit fit = stock.model.fit();
        Var last = log(stock.biomass);
        Random random = new Random(2);
        double variance = 0;
        // Small draws, since the delta method is a linearisation.
        for (int i = 0; i < 4000; i++) {
            double[] normals = new double[fit.dimension()];
            Arrays.setAll(normals, k -> 0.01 * random.nextGaussian());
            variance += Math.pow((fit.draw(normals).get(last) - fit.estimate(last)) / 0.01, 2) / 4000;
        }
        assertThat(Math.sqrt(variance) / fit.standardErrors(last)[0]).isCloseTo(1, within(0.04));
    }

    @Test
    void newDataNeedNoNewTape() {
        Groups groups = new Groups();
        Objective objective = groups.model.objective(Kernels.scalar());
        Fit before = objective.minimise(objective.search());
        for (int i = 0; i < Y.length; i++) {
            objective.setDatum(groups.y[i], 2 * Y[i]);
        }
        double error = before.standardErrors(groups.u[0])[0];
        assertThat(objective.minimise(objective.search().from(before)).estimate(groups.mean))
                .isCloseTo(2 * MEAN, within(1e-5));
        assertThat(before.standardErrors(groups.u[0])[0]).isEqualTo(error);
    }

    @Test
    void definedQuantitiesHaveAnExactGradient() {
        Derivative.holds(new Stock(12, true).model.objective(Kernels.vector()));
    }

    @Test
    void definingAQuantityChangesNoResult() {
        Stock defined = new Stock(14, true);
        Stock substituted = new Stock(14, false);
        Fit got = defined.model.fit();
        Fit want = substituted.model.fit();
        assertThat(got.objective()).isCloseTo(want.objective(), within(1e-9));
        assertThat(got.standardErrors(defined.biomass))
                .containsExactly(want.standardErrors(substituted.biomass), within(1e-4));
        assertThat(got.biasCorrected(defined.biomass))
                .containsExactly(want.biasCorrected(substituted.biomass), within(1e-5));
    }

    @Test
    void bothKindsOfKernelGiveTheSameBits() {
        Model model = new Stock(300, true).model;
        Objective scalar = model.objective(Kernels.scalar());
        Objective vector = model.objective(Kernels.vector());
        assertThat(vector.minimise(vector.search()).parameters())
                .containsExactly(scalar.minimise(scalar.search()).parameters());
    }

    @Test
    void aGoodPointAfterAnOverflowGivesItsUsualAnswer() {
        Objective objective = new Stock(12, true).model.objective(Kernels.scalar());
        double[] gradient = new double[3];
        double usual = objective.evaluate(objective.start(), gradient);
        assertThat(objective.evaluate(new double[] {0, -900, 900}, gradient)).isNaN();
        assertThat(objective.evaluate(objective.start(), gradient)).isCloseTo(usual, within(1e-10));
    }

    @Test
    void aBoundHoldsAParameterAndLeavesItOutOfTheCovariance() {
        Model model = new Model();
        Var x = model.parameter(-1.2, -2, 0.5);
        Var y = model.parameter(1);
        model.add(y.minus(x.squared()).squared().times(100).plus(x.complement().squared()));
        Fit fit = model.fit();
        assertThat(fit.converged()).isTrue();
        assertThat(fit.isHeld(0)).isTrue();
        assertThat(fit.parameters()).containsExactly(new double[] {0.5, 0.25}, within(1e-8));
        assertThat(fit.standardErrors(x, y)).containsExactly(new double[] {0, Math.sqrt(1 / 200.0)}, within(1e-6));
    }

    @Test
    void aProcessVarianceThatRunsToZeroLeavesTheOtherEstimatesExact() {
        // Noise that alternates in sign leaves nothing for a random walk to explain.
        Model model = new Model();
        Var step = exp(model.parameter(0));
        Var noise = exp(model.parameter(0));
        Var[] level = model.randomEffects(400, 0);
        for (int t = 0; t < level.length; t++) {
            if (t > 0) {
                model.add(normal(level[t], level[t - 1], step));
            }
            model.add(normal(model.datum(t % 2 == 0 ? 12 : 8), level[t], noise));
        }
        Fit fit = model.fit().holding(0);
        double sd = 2 * Math.sqrt(400.0 / 399);
        assertThat(fit.converged()).isTrue();
        assertThat(fit.estimate(step)).isLessThan(1e-3);
        assertThat(fit.estimate(noise)).isCloseTo(sd, within(1e-5));
        assertThat(fit.standardErrors(noise)[0]).isCloseTo(sd / Math.sqrt(2 * 399), within(2e-4));
    }
}
