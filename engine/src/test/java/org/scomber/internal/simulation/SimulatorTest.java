package org.scomber.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.Options;
import org.scomber.ad.Objective;
import org.scomber.ad.Values;
import org.scomber.internal.Statistics;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Start;
import org.scomber.internal.input.Document;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;

/** Each figure must be within four of its standard errors of what the model's page gives. */
class SimulatorTest {
    private static final int DRAWS = 400;
    private static final Options OPTIONS = Options.defaults();

    private static Definition example(String family, Map<String, ?> changes) {
        return new Definition(
                Document.load(Path.of("../data", family, "case.toml")).with(changes));
    }

    /** At the case's starts, but for the given values. */
    private static Truth truth(Definition definition, Map<String, Double> given) {
        Map<String, Double> values = new HashMap<>();
        definition
                .build(OPTIONS)
                .description()
                .parameters()
                .free()
                .forEach(parameter ->
                        values.put(parameter.name(), parameter.value().start()));
        values.putAll(given);
        return Truth.given(definition, values, "values", OPTIONS);
    }

    private static Truth fitted(String family) {
        return Truth.of(example(family, Map.of()).fit(Start.OWN, OPTIONS), OPTIONS);
    }

    private static List<Draw> draws(Truth truth, boolean conditional) {
        return IntStream.rangeClosed(1, DRAWS)
                .mapToObj(i -> truth.simulator().replicate(conditional, 1, i))
                .toList();
    }

    private static double[] each(List<Draw> draws, ToDoubleFunction<Draw> value) {
        return draws.stream().mapToDouble(value).toArray();
    }

    private static Observation observation(Truth truth, int position) {
        return truth.model().description().observations().get(position).observation();
    }

    /** The positions of the observations in one table. */
    private static int[] table(Truth truth, String name, String table) {
        return IntStream.range(0, truth.model().description().observations().size())
                .filter(i -> observation(truth, i).source().name().equals(name)
                        && observation(truth, i).source().table().equals(table))
                .toArray();
    }

    private static double[] errors(Truth truth, List<Draw> draws, int position) {
        Lognormal value = (Lognormal) observation(truth, position);
        return each(draws, draw -> draw.data()[position][0] - draw.truth().get(value.logFitted()));
    }

    private static double state(Draw draw, String name) {
        return draw.states()[draw.description().randomEffects().indexOf(name)];
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    private static double covariance(double[] first, double[] second) {
        double[] products = new double[first.length];
        Arrays.setAll(products, i -> first[i] * second[i]);
        return Statistics.mean(products) - Statistics.mean(first) * Statistics.mean(second);
    }

    private static double variance(double[] values) {
        return covariance(values, values);
    }

    private static void assertNormal(double[] values, double sd) {
        int n = values.length;
        assertThat(Statistics.mean(values)).isCloseTo(0, within(4 * sd / Math.sqrt(n)));
        assertThat(Math.sqrt(variance(values))).isCloseTo(sd, within(4 * sd / Math.sqrt(2.0 * n)));
        double central = Arrays.stream(values).filter(x -> Math.abs(x) < sd).count() / (double) n;
        assertThat(central).isCloseTo(0.6827, within(4 * 0.4654 / Math.sqrt(n)));
    }

    private static void assertCorrelation(double[] first, double[] second, double rho) {
        assertThat(covariance(first, second) / Math.sqrt(variance(first) * variance(second)))
                .isCloseTo(rho, within(4 * (1 - rho * rho) / Math.sqrt(DRAWS)));
    }

    @Test
    void correlatedErrorsAtAgeAreLognormalWithAnAr1Correlation() {
        Definition definition = example("sam", Map.of("index", List.of(Map.of("name", "trawl", "correlation", "ar1"))));
        Truth truth = truth(definition, Map.of("rho_index[trawl,1-4]", 0.7, "sigma_index[trawl,1-5]", 0.3));
        List<Draw> draws = draws(truth, true);
        int[] trawl = table(truth, "trawl", "data");
        assertNormal(errors(truth, draws, trawl[0]), 0.3);
        assertNormal(errors(truth, draws, trawl[4]), 0.3);
        assertCorrelation(errors(truth, draws, trawl[1]), errors(truth, draws, trawl[2]), 0.7);
        assertCorrelation(errors(truth, draws, trawl[1]), errors(truth, draws, trawl[3]), 0.49);
        assertCorrelation(errors(truth, draws, trawl[4]), errors(truth, draws, trawl[5]), 0);
        assertThat(draws.get(0).states()).isEqualTo(draws.get(1).states());
    }

    @Test
    void newStatesFollowTheProcessFromTheFittedFirstYear() {
        Truth truth = truth(
                example("sam", Map.of("fishing", Map.of("skip_years", List.of(1990)))),
                Map.of("sigma_f[1-7]", 0.1, "rho_f", 0.8, "sigma_survival[2-7]", 0.15));
        List<Draw> draws = draws(truth, false);
        double[] young = each(draws, draw -> state(draw, "log_f[2000,2]") - state(draw, "log_f[1999,2]"));
        double[] older = each(draws, draw -> state(draw, "log_f[2000,4]") - state(draw, "log_f[1999,4]"));
        assertNormal(older, 0.1);
        assertCorrelation(young, older, 0.64);
        assertNormal(
                each(
                        draws,
                        draw -> state(draw, "log_n[2000,4]")
                                - state(draw, "log_n[1999,3]")
                                + Math.exp(state(draw, "log_f[1999,3]"))
                                + 0.2),
                0.15);
        Draw fitted = truth.simulator().replicate(true, 1, 1);
        assertThat(state(draws.get(0), "log_n[1985,3]")).isEqualTo(state(fitted, "log_n[1985,3]"));
        assertThat(state(draws.get(0), "log_f[1990,3]") - state(draws.get(0), "log_f[1989,3]"))
                .isCloseTo(state(fitted, "log_f[1990,3]") - state(fitted, "log_f[1989,3]"), within(1e-12));
    }

    @Test
    void recruitsComeFromTheSpawnersOfAsManyYearsBeforeAsTheFirstAge() {
        Map<String, ?> fromAge2 = Map.of(
                "stock", Map.of("ages", List.of(2, 7), "natural_mortality", 0.2, "weight", 1, "maturity", 1),
                "fleet", List.of(Map.of("name", "commercial", "sigma_groups", List.of("2-7"))),
                "index", List.of(Map.of("name", "trawl", "use", false)));
        Truth truth = truth(example("sam", fromAge2), Map.of("alpha", 3.0, "beta", 1e-5, "sigma_recruitment", 0.01));
        double[] deviations = each(draws(truth, false), draw -> {
            double ssb = IntStream.rangeClosed(2, 7)
                    .mapToDouble(age -> Math.exp(state(draw, "log_n[1986," + age + "]")))
                    .sum();
            return state(draw, "log_n[1988,2]") - Math.log(3 * ssb / (1 + 1e-5 * ssb));
        });
        assertNormal(deviations, 0.01);
    }

    /** Pearson's statistic has mean (bins - 1) for a multinomial, times (n + A) / (1 + A) for a Dirichlet-multinomial. */
    private static void assertDispersion(Truth truth, List<Draw> draws, int position, double concentration) {
        Composition sample = (Composition) observation(truth, position);
        Values values = truth.simulator().truth();
        double n = Math.rint(sum(values.get(sample.counts())));
        double[] p = values.get(sample.shares());
        int[] common = IntStream.range(0, p.length).filter(j -> p[j] > 0.02).toArray();
        double[] ratios = each(draws, draw -> {
            double[] counts = draw.data()[position];
            assertThat(sum(counts)).isCloseTo(n, within(1e-6));
            return Arrays.stream(common)
                    .mapToDouble(j -> Math.pow(counts[j] - n * p[j], 2) / (n * p[j] * (1 - p[j])))
                    .average()
                    .orElseThrow();
        });
        double wanted = Double.isInfinite(concentration) ? 1 : (n + concentration) / (1 + concentration);
        assertThat(Statistics.mean(ratios)).isCloseTo(wanted, within(4 * Math.sqrt(variance(ratios) / DRAWS)));
    }

    @Test
    void totalsHaveTheirCvAndAgesAreMultinomial() {
        Truth truth = truth(example("scaa", Map.of()), Map.of());
        List<Draw> draws = draws(truth, true);
        assertNormal(errors(truth, draws, table(truth, "trawl", "yield")[0]), Math.sqrt(Math.log(1 + 0.05 * 0.05)));
        assertDispersion(truth, draws, table(truth, "trawl", "age_composition")[0], Double.POSITIVE_INFINITY);
    }

    @Test
    void lengthsAreDirichletMultinomial() {
        Truth truth = truth(example("length-age", Map.of()), Map.of("theta", 0.05));
        int position = table(truth, "commercial", "length_composition")[0];
        double fish = sum(truth.simulator().truth().get(((Composition) observation(truth, position)).counts()));
        assertDispersion(truth, draws(truth, true), position, 0.05 * fish);
    }

    @Test
    void aSigmaThatTheDataDetermineIsThatOfTheRealData() {
        for (String family : List.of("length-cohort", "vpa")) {
            Truth truth = fitted(family);
            int[] series = family.equals("vpa") ? table(truth, "eggs", "data") : table(truth, "commercial", "yield");
            Values real = truth.simulator().truth();
            double meanSquare = Arrays.stream(series)
                    .mapToObj(i -> (Lognormal) observation(truth, i))
                    .mapToDouble(value -> Math.pow(real.get(value.logValue()) - real.get(value.logFitted()), 2))
                    .average()
                    .orElseThrow();
            assertNormal(errors(truth, draws(truth, true), series[series.length - 1]), Math.sqrt(meanSquare));
        }
    }

    /** If states and data come from the joint likelihood, then its gradient at the truth has mean 0 in every parameter. */
    @ParameterizedTest
    @ValueSource(strings = {"sam", "scaa"})
    void theScoreOfTheCompiledLikelihoodHasMeanZero(String family) {
        Truth truth = fitted(family);
        Objective objective = truth.model().objective().copy();
        double[] parameters = truth.model().description().parameters().free().stream()
                .mapToDouble(parameter -> truth.simulator().truth().get(parameter.working()))
                .toArray();
        List<double[]> scores = new ArrayList<>();
        for (Draw draw : draws(truth, false)) {
            draw.putInto(objective);
            double[] score = new double[parameters.length];
            objective.joint(parameters, draw.states(), score, new double[draw.states().length]);
            scores.add(score);
        }
        for (int j = 0; j < parameters.length; j++) {
            int at = j;
            double[] own = scores.stream().mapToDouble(score -> score[at]).toArray();
            assertThat(Statistics.mean(own)).isCloseTo(0, within(4 * Math.sqrt(variance(own) / DRAWS)));
        }
    }
}
