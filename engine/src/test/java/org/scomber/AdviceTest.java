package org.scomber;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.ad.Values;
import org.scomber.internal.model.Population;

class AdviceTest {
    private static final List<String> CERTAIN = List.of();

    private static Case example(String family) {
        return Case.load(Path.of("../data", family, "case.toml"));
    }

    private static Case with(Case source, String section, Object... keysAndValues) {
        Map<String, Object> keys = new HashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            keys.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return source.with(Map.of(section, keys));
    }

    private static Assessment projecting(Case source, Object... keysAndValues) {
        return Assessment.fit(with(with(source, "projection", "uncertainty", CERTAIN), "projection", keysAndValues));
    }

    private static Projection.Fan fan(Projection projection, String name) {
        return requireNonNull(projection.series().get(name));
    }

    private static double[] medians(Assessment assessment, String name) {
        return fan(Projection.of(assessment), name).median();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sam", "vpa", "scaa", "length-age", "length-cohort"})
    void aLongProjectionAtFmsyReachesSsbAtMsy(String family) {
        Case source = with(example(family), "reference_points", "recruitment", "ricker");
        Assessment fit = projecting(source, "years", 1500, "f", "msy");
        ReferencePoints.Equilibrium msy = requireNonNull(ReferencePoints.of(fit).msy());
        Projection projection = Projection.of(fit);
        assertThat(fan(projection, "ssb").median()[1499]).isCloseTo(msy.ssb(), withinPercentage(1e-4));
        assertThat(fan(projection, "yield").median()[1499]).isCloseTo(msy.yield(), withinPercentage(1e-4));
        assertThat(lastSsbFromAges(fit))
                .as("the SSB of advice is the family's own")
                .isCloseTo(fit.result().series("ssb").in(2024), withinPercentage(1e-8));
    }

    private static double lastSsbFromAges(Assessment fit) {
        Population stock = fit.fitted.model().description().population();
        Values values = fit.fitted.fit().values();
        double[][] n = requireNonNull(fit.result().atAge().get("n")).estimate();
        int y = n.length - 1;
        double[] f = requireNonNull(fit.result().atAge().get("f")).estimate()[y];
        double[] m = values.get(stock.naturalMortality()[y]);
        return IntStream.range(0, f.length)
                .mapToDouble(a -> n[y][a]
                        * values.get(stock.weight()[y][a])
                        * values.get(stock.maturity()[y][a])
                        * Math.exp(-stock.fBeforeSpawning()[y][a] * f[a] - stock.mBeforeSpawning()[y][a] * m[a]))
                .sum();
    }

    @Test
    void recruitsComeFromTheSpawnersOfOneLagBefore() {
        Assessment fit = projecting(example("sam"), "years", 2);
        ReferencePoints.StockRecruit curve =
                requireNonNull(ReferencePoints.of(fit).stockRecruit());
        double[] parents = {fit.result().series("ssb").in(2024), medians(fit, "ssb")[0]};
        double[] expected = Arrays.stream(parents)
                .map(s -> curve.alpha() * s / (1 + curve.beta() * s))
                .toArray();
        assertThat(curve.alpha())
                .isEqualTo(
                        requireNonNull(fit.result().parameters().get("alpha")).estimate(), within(1e-9));
        assertThat(medians(fit, "recruitment")).containsExactly(expected, within(1e-6));
    }

    @Test
    void matureRecruitsOfAge2ComeFromTheSpawnersOfTwoYearsBefore() {
        Case source = example("sam")
                .with(Map.of(
                        "stock", Map.of("ages", List.of(2, 7), "natural_mortality", 0.2, "maturity", 1),
                        "fleet", List.of(Map.of("name", "commercial", "sigma_groups", List.of("2-7"))),
                        "index", List.of(Map.of("name", "trawl", "q_groups", List.of("2", "3-5")))));
        Assessment fit = projecting(source, "years", 3);
        ReferencePoints.StockRecruit curve =
                requireNonNull(ReferencePoints.of(fit).stockRecruit());
        double[] parents = {
            fit.result().series("ssb").in(2023), fit.result().series("ssb").in(2024), medians(fit, "ssb")[0]
        };
        Arrays.setAll(parents, y -> curve.alpha() * parents[y] / (1 + curve.beta() * parents[y]));
        assertThat(medians(fit, "recruitment")).containsExactly(parents, within(1e-6));
    }

    @Test
    void matureRecruitsAndTheirCatchAreSolvedTogether() {
        Case source = with(example("vpa"), "stock", "maturity", List.of(0.3, 0.6, 1, 1, 1, 1), "spawning_time", 0.5);
        double wanted = 0.5 * medians(projecting(source), "yield")[0];
        Assessment fit = projecting(source, "years", 1, "catch", wanted);
        ReferencePoints.StockRecruit curve =
                requireNonNull(ReferencePoints.of(fit).stockRecruit());
        double ssb = medians(fit, "ssb")[0];
        assertThat(medians(fit, "recruitment")[0])
                .isCloseTo(curve.alpha() * ssb / (1 + curve.beta() * ssb), withinPercentage(1e-7));
        assertThat(medians(fit, "yield")[0]).isCloseTo(wanted, withinPercentage(1e-7));
    }

    @Test
    void catchesComeFirstThenInterimYearsThenTheSlidingRule() {
        double limit = 1e9;
        Assessment fit = projecting(
                example("vpa"),
                "catch",
                List.of(0),
                "interim_years",
                2,
                "f",
                0.8,
                "multiplier",
                0.5,
                "ssb_limit",
                limit,
                "ssb_ban",
                1);
        double current =
                requireNonNull(ReferencePoints.of(fit).points().get("current")).f();
        // Spawning is on 1 January, so SSB is the same at any F.
        double slid = 0.8 * 0.5 * (medians(fit, "ssb")[2] - 1) / (limit - 1);
        assertThat(Arrays.copyOf(medians(fit, "f"), 3)).containsExactly(new double[] {0, current, slid}, within(1e-15));
        assertThat(Projection.of(fit).probability().ssbAboveLimit()).containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f", "catch"})
    void noFishingLeadsToTheUnfishedStock(String key) {
        Assessment fit = projecting(example("vpa"), key, 0, "years", 300);
        assertThat(medians(fit, "yield")).containsOnly(0);
        assertThat(medians(fit, "ssb")[299])
                .isCloseTo(requireNonNull(ReferencePoints.of(fit).unfished()).ssb(), withinPercentage(1e-6));
    }

    @Test
    void aCatchThatCannotBeTakenIsWarnedOf() {
        Projection projection = Projection.of(projecting(example("vpa"), "catch", List.of(1e12)));
        assertThat(projection.warnings()).anyMatch(warning -> warning.contains("catch of 2025 could not be taken"));
        assertThat(fan(projection, "yield").median()[0])
                .isBetween(1.0, fan(projection, "biomass").median()[0]);
    }

    @Test
    void aClosedFisherySaysWhichYearsToChooseAndStillProjectsWithoutFishing() {
        Map<String, Object> catches =
                new HashMap<>(Map.of("year", IntStream.rangeClosed(2001, 2010).toArray()));
        for (String age : List.of("1", "2", "3")) {
            catches.put(age, new double[] {90, 80, 70, 80, 90, 60, 0, 0, 50, 60});
        }
        Case source = Case.of(
                Map.of(
                        "model", "vpa",
                        "stock",
                                Map.of(
                                        "years",
                                        List.of(2001, 2010),
                                        "ages",
                                        List.of(1, 3),
                                        "natural_mortality",
                                        0.2,
                                        "weight",
                                        1,
                                        "maturity",
                                        1),
                        "fleet", List.of(Map.of("name", "net", "catch_at_age", catches)),
                        "vpa", Map.of("average_years", 1),
                        "reference_points", Map.of("f_years", List.of(2007, 2008))),
                Path.of("."));
        assertThatThrownBy(() -> ReferencePoints.of(Assessment.fit(source)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no fishing in 2007-2008")
                .hasMessageContaining("f_years = [2009, 2010]");
        assertThat(medians(projecting(source, "f", 0), "yield")).containsOnly(0);

        Case partly = with(source, "reference_points", "f_years", List.of(2008, 2010));
        assertThat(ReferencePoints.of(Assessment.fit(partly)).warnings())
                .anyMatch(warning -> warning.contains("no catch in 2008,") && warning.contains("[2009, 2010]"));
        Case fished = with(source, "reference_points", "f_years", List.of(2009, 2010));
        assertThat(ReferencePoints.of(Assessment.fit(fished)).warnings())
                .noneMatch(warning -> warning.contains("no catch"));
    }

    @Test
    void resultsDependOnTheSeedAndNotOnThreads() {
        Case source = with(example("sam"), "projection", "simulations", 60);
        Assessment alone = Assessment.fit(source, Options.defaults().withThreads(1));
        Assessment shared = Assessment.fit(source, Options.defaults().withThreads(4));
        assertThat(Json.write(Projection.of(shared))).isEqualTo(Json.write(Projection.of(alone)));
        assertThat(Json.write(ReferencePoints.of(shared))).isEqualTo(Json.write(ReferencePoints.of(alone)));
        assertThat(medians(Assessment.fit(with(source, "projection", "seed", 2)), "ssb"))
                .isNotEqualTo(medians(alone, "ssb"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sam", "vpa"})
    void drawsOfCurrentFHaveTheSpreadOfItsStandardError(String family) {
        Case source = with(example(family), "reference_points", "f_years", List.of(2024, 2024));
        Assessment fit = projecting(source, "uncertainty", List.of("estimation"), "years", 1, "simulations", 2000);
        Series f = fit.result().series("f");
        Projection.Fan fan = fan(Projection.of(fit), "f");
        ReferencePoints.Interval interval = requireNonNull(
                requireNonNull(ReferencePoints.of(fit).intervals()).f().get("current"));
        double width = 2 * 1.96 * f.seIn(2024) / f.in(2024);
        // The Monte Carlo error of such a width is 2% from 2,000 draws, and 4% from 500.
        assertThat(Math.log(fan.upper()[0] / fan.lower()[0])).isCloseTo(width, withinPercentage(8));
        assertThat(Math.log(interval.upper() / interval.lower())).isCloseTo(width, withinPercentage(15));
    }

    @Test
    void aCurveOfTheMeanLowersRecruitsByHalfTheVariance() {
        Case source = with(example("vpa"), "projection", "uncertainty", List.of("recruitment"), "simulations", 21);
        Assessment median = Assessment.fit(source);
        Assessment mean = Assessment.fit(with(source, "projection", "curve_is", "mean"));
        double sigma = requireNonNull(ReferencePoints.of(median).stockRecruit()).sigma();
        assertThat(medians(mean, "recruitment")[0] / medians(median, "recruitment")[0])
                .isCloseTo(Math.exp(-sigma * sigma / 2), within(1e-12));
    }

    @Test
    void pooledCasesShareTheSimulationsByAkaikeWeight() {
        Assessment first = projecting(example("sam"), "simulations", 101, "f", 0.2);
        Assessment second = projecting(with(example("sam"), "recruitment", "form", "ricker"), "f", 0.2);
        double weight =
                1 / (1 + Math.exp((first.result().aic() - second.result().aic()) / 2));
        long share = Math.round(101 * weight);
        Projection pooled = Projection.of(List.of(first, second));
        assertThat(share).isBetween(1L, 100L);
        assertThat(pooled.cases()).extracting(each -> (long) each.simulations()).containsExactly(share, 101 - share);
        assertThat(fan(pooled, "ssb").mean()[9])
                .isCloseTo(
                        (share * medians(first, "ssb")[9] + (101 - share) * medians(second, "ssb")[9]) / 101,
                        withinPercentage(1e-9));
    }

    @Test
    void theCatchOfAVpaIsItsDataInWeight() {
        Case source = with(example("vpa"), "stock", "weight", 2);
        Assessment fit = Assessment.fit(source);
        FitResult.AtAge n = requireNonNull(fit.result().atAge().get("n"));
        double[] f = requireNonNull(fit.result().atAge().get("f")).estimate()[3];
        double pope = IntStream.range(0, f.length)
                .mapToDouble(a -> 2 * n.estimate()[3][a] * (1 - Math.exp(-f[a])) * Math.exp(-0.2))
                .sum();
        assertThat(Catches.of(fit).fitted().estimate()[3]).isCloseTo(pope, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "projection, f, fmsy, neither a number nor the name",
        "projection, uncertainty, process, not a choice",
        "projection, horizon, x, unknown",
        "recruitment, form, rickers, not a choice",
        "reference_points, recruitment, constant, not a choice",
        "reference_points, by_year, yes, true or false"
    })
    void aBadKeyIsRefusedWhenTheCaseIsLoaded(String section, String key, String value, String cause) {
        assertThatThrownBy(() -> with(example("vpa"), section, key, value))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(section + "." + key)
                .hasMessageContaining(cause);
    }

    @Test
    void aPartOfAReviewThatFailsSaysWhyAndTheRestIsDone() {
        Case source = with(with(example("vpa"), "recruitment", "form", "constant"), "projection", "f", "msy");
        Review review = Review.of(
                Assessment.fit(source), Diagnostics.Settings.defaults().withChecks(Diagnostics.Check.RESIDUALS));
        assertThat(review.failed()).containsOnlyKeys("project");
        assertThat(review.failed().get("project")).contains("without a stock-recruit curve");
        assertThat(Json.write(review))
                .contains("\"fit\":{", "\"retro\":{", "\"diagnose\":{", "\"refpoints\":{")
                .doesNotContain("\"project\":{");
    }
}
