package org.scomber.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scomber.ad.Densities.normal;
import static org.scomber.ad.Var.log;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.scomber.Options;
import org.scomber.ad.Fit;
import org.scomber.ad.Var;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Range;

/** The rule of convergence and the search's second tries, on objectives whose minima are known. */
class ConvergenceTest {
    private static final Definition ANY_CASE = new Definition(Document.load(Path.of("../data/vpa/case.toml")));

    private record Toy(Span years, Span ages, Consumer<Description> equations) implements Specification {
        @Override
        public void describe(Description description) {
            equations.accept(description);
        }
    }

    @Test
    void aVarianceThatRunsToZeroIsAWarning() {
        Fitted fitted = groupMeans(0.3, Map.of()).fit(Start.OWN);
        assertThat(fitted.converged()).isTrue();
        assertThat(fitted.verdict().atBound()).isEqualTo(Map.of("sigma", "lower"));
        assertThat(fitted.warnings()).singleElement().asString().startsWith("sigma runs to 0");
        assertThat(Reporter.covariance(fitted)[1][1]).isNaN();
        assertThat(Reporter.covariance(fitted)[0][0]).isCloseTo(1.0 / 4, within(1e-4));
    }

    @Test
    void aStockThatGrowsUntilItsCatchIsNoPartOfItHasNotConverged() {
        Map<String, Object> doubling = Map.of("year", List.of(2021, 2022, 2023, 2024), "value", List.of(1, 4, 16, 64));
        Map<String, Object> catches = Map.of(
                "year", List.of(2021, 2022, 2023, 2024),
                "1", List.of(110, 150, 90, 70),
                "2", List.of(200, 220, 290, 170),
                "3", List.of(160, 170, 185, 220));
        Map<String, Object> stock = Map.of(
                "years",
                List.of(2021, 2024),
                "ages",
                List.of(1, 3),
                "natural_mortality",
                0.3,
                "weight",
                1,
                "maturity",
                1);
        Map<String, Object> keys = Map.of(
                "model", "vpa",
                "stock", stock,
                "fleet", List.of(Map.of("name", "net", "catch_at_age", catches)),
                "index", List.of(Map.of("name", "survey", "measures", "ssb", "data", doubling)),
                "vpa", Map.of("terminal_f", "selectivity-update", "average_years", 2));
        Fitted fitted = new Definition(Document.of(keys, "case", Path.of("."))).fit(Start.OWN, Options.defaults());
        assertThat(fitted.verdict().reason()).startsWith("F runs to 0 in every year");
    }

    @Test
    void aVarianceThatStartsOnItsPlateauLeavesIt() {
        Fitted fitted = groupMeans(3, Map.of("sigma", Map.of("start", 1e-7))).fit(Start.OWN);
        assertThat(fitted.converged()).isTrue();
        assertThat(fitted.verdict().atBound()).isEmpty();
        assertThat(natural(fitted, 1)).isCloseTo(Math.sqrt(9 - 1), within(1e-4));
    }

    @Test
    void aVarianceThatStartsAndBelongsAtZeroIsAtItsLowerEnd() {
        Fitted fitted = groupMeans(0.3, Map.of("sigma", Map.of("start", 1e-5))).fit(Start.OWN);
        assertThat(fitted.verdict().atBound()).isEqualTo(Map.of("sigma", "lower"));
    }

    @Test
    void aParameterThatHasUnderflowedIsAtItsLowerEnd() {
        StockModel model = toy(
                Map.of(), toy -> toy.penalise("data", positive(toy, "n").plus(1).squared()));
        Fitted fitted = model.attempt(model.search().from(new double[] {-800}));
        assertThat(fitted.verdict().atBound()).isEqualTo(Map.of("n", "lower"));
    }

    @Test
    void aVarianceSoSmallThatRoundingSwampsTheFitIsHeldFurtherBack() {
        StockModel model = groupMeans(0.3, Map.of());
        Fit swamped = model.objective().minimise(model.search().from(new double[] {0, -15}));
        Verdict failed = new Verdict(swamped, Map.of(), List.of(), "rounding", null);
        Fitted fitted = new Fitted(model, Retreat.from(failed, model, model.search()));
        assertThat(fitted.converged()).isTrue();
        assertThat(fitted.verdict().atBound()).isEqualTo(Map.of("sigma", "lower"));
        assertThat(natural(fitted, 1)).isBetween(1e-3, 0.02);
        assertThat(fitted.fit().objective()).isCloseTo(2 * (Math.log(2 * Math.PI) + 0.09), within(5e-4));
    }

    @Test
    void aWarmStartDoesNotKeepAVarianceAtZero() {
        Start start = Start.from(groupMeans(0.3, Map.of()).fit(Start.OWN));
        StockModel spread = groupMeans(3, Map.of());
        assertThat(natural(spread.attempt(start.search(spread)), 1)).isCloseTo(Math.sqrt(8), within(1e-4));
    }

    @Test
    void aStartOnItsBoundFitsAndAnEstimateOnItsBoundIsFlagged() {
        Fitted inside =
                groupMeans(3, Map.of("sigma", Map.of("start", 1, "lower", 1))).fit(Start.OWN);
        Fitted held = groupMeans(3, Map.of("sigma", Map.of("upper", 2))).fit(Start.OWN);
        assertThat(natural(inside, 1)).isCloseTo(Math.sqrt(8), within(1e-4));
        assertThat(inside.warnings()).isEmpty();
        assertThat(held.converged()).isTrue();
        assertThat(held.verdict().atBound()).isEqualTo(Map.of("sigma", "upper"));
        assertThat(Reporter.covariance(held)[1][1]).isNaN();
    }

    @Test
    void aCaseWithNoFreeParameterConverges() {
        Fitted fitted = groupMeans(3, Map.of("sigma", Map.of("fixed", 1), "mean", Map.of("fixed", 0)))
                .fit(Start.OWN);
        assertThat(fitted.converged()).isTrue();
        assertThat(fitted.aic()).isCloseTo(4 * (Math.log(2 * Math.PI * 2) + 9.0 / 2), within(1e-9));
    }

    @Test
    void parametersThatOnlyAppearAsAProductAreNamedWhateverTheRounding() {
        for (int i = 1; i <= 12; i++) {
            double target = 0.7 * i;
            Fitted fitted = toy(Map.of(), model -> {
                        Var product = positive(model, "q").times(positive(model, "r0"));
                        model.penalise("data", product.minus(target).squared());
                        model.penalise("other", log(positive(model, "m")).squared());
                    })
                    .fit(Start.OWN);
            assertThat(fitted.verdict().reason()).contains("cannot tell apart q, r0. Fix one");
        }
    }

    @Test
    void aParameterThatMakesNoDifferenceIsNamed() {
        Fitted fitted = toy(Map.of(), model -> {
                    model.penalise("data", positive(model, "q").minus(3).squared());
                    positive(model, "idle");
                })
                .fit(Start.OWN);
        assertThat(fitted.verdict().reason()).contains("cannot determine idle");
    }

    @Test
    void twoParametersThatRunToInfinityTogetherAreAWarning() {
        // Beverton-Holt through recruitments that fall with SSB: alpha / beta is all that counts.
        Fitted fitted = toy(Map.of(), model -> {
                    Var alpha = positive(model, "alpha");
                    Var beta = positive(model, "beta");
                    for (int ssb = 1; ssb <= 3; ssb++) {
                        Var recruits = alpha.times(ssb).over(beta.times(ssb).plus(1));
                        model.penalise("at " + ssb, recruits.minus(6 - ssb).squared());
                    }
                })
                .fit(Start.OWN);
        assertThat(fitted.converged()).isTrue();
        assertThat(fitted.verdict().atBound()).hasSize(1).containsValue("upper");
        assertThat(natural(fitted, 0) / natural(fitted, 1)).isCloseTo(4, within(1e-4));
    }

    @Test
    void anObjectiveWithNoLowerBoundDoesNotConverge() {
        Fitted fitted = toy(Map.of(), model -> model.penalise("data", log(positive(model, "sigma"))))
                .fit(Start.OWN);
        assertThat(fitted.verdict().reason()).contains("gradient of 1.0", "sigma");
    }

    @Test
    void aSearchThatStopsOnASaddleIsTriedFromOtherStarts() {
        StockModel model = toy(
                Map.of(),
                toy -> toy.penalise(
                        "data",
                        toy.parameters()
                                .free("x", Range.REAL, 0)
                                .squared()
                                .minus(1)
                                .squared()));
        assertThat(model.objective().minimise(model.search()).converged()).isFalse();
        assertThat(Math.abs(natural(model.fit(Start.OWN), 0))).isCloseTo(1, within(1e-6));
    }

    @Test
    void aFallIntoAPoleLosesToAMinimumFromAnotherStart() {
        // x² + log|x - 3| falls without limit at 3, and has a minimum where 2 x (x - 3) = -1.
        StockModel model = toy(Map.of(), toy -> {
            Var x = toy.parameters().free("x", Range.REAL, 0);
            toy.penalise("data", x.squared().plus(log(x.minus(3).squared()).over(2)));
        });
        Start nearPole = Start.given(Map.of("x", 2.97));
        assertThat(model.attempt(nearPole.search(model)).fit().objective()).isNegative();
        assertThat(natural(model.fit(nearPole), 0)).isCloseTo((3 - Math.sqrt(7)) / 2, within(1e-5));
    }

    @Test
    void aGivenStartWithoutAValueFallsBackOnTheCasesOwn() {
        StockModel model = toy(Map.of(), toy -> {
            Var x = toy.parameters().free("x", Range.REAL, 1);
            toy.penalise("data", x.minus(log(x).times(2)));
        });
        Fitted fitted = model.fit(Start.given(Map.of("x", -1.0)));
        assertThat(fitted.converged()).isTrue();
        assertThat(natural(fitted, 0)).isCloseTo(2, within(1e-5));
    }

    @Test
    void anObjectiveWithoutAValueAtAnyStartSaysSo() {
        Fitted fitted = toy(
                        Map.of(),
                        toy -> toy.penalise("data", log(positive(toy, "x").negated())))
                .fit(Start.OWN);
        assertThat(fitted.verdict().reason()).isEqualTo(Diagnosis.NO_VALUE);
    }

    /** Four values of ±spread, each a random effect plus noise of sd 1, so that sigma² is max(spread² - 1, 0). */
    private static StockModel groupMeans(double spread, Map<String, ?> settings) {
        return toy(settings, model -> {
            Var mean = model.parameters().free("mean", Range.REAL, 0.5);
            Var sigma = positive(model, "sigma");
            for (int i = 0; i < 4; i++) {
                Var effect = model.randomEffect("effect " + i, 0);
                model.step("effect", i, effect, model.constant(0), sigma);
                Var residual = effect.plus(mean).minus(i % 2 == 0 ? spread : -spread);
                model.penalise("value " + i, normal(residual, model.constant(1)));
            }
        });
    }

    private static StockModel toy(Map<String, ?> settings, Consumer<Description> equations) {
        Specification toy = new Toy(new Span(1, 1), new Span(1, 1), equations);
        Description description =
                new Description(Document.of(settings, "toy", Path.of(".")).read());
        toy.describe(description);
        return StockModel.compile(ANY_CASE, new Definition.Reading(toy, description, List.of()), Options.defaults());
    }

    private static Var positive(Description model, String name) {
        return model.parameters().positive(name, 1);
    }

    private static double natural(Fitted fitted, int j) {
        return fitted.fit()
                .estimate(
                        fitted.model().description().parameters().free().get(j).value());
    }
}
