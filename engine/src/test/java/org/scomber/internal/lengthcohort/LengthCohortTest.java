package org.scomber.internal.lengthcohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Curves;
import org.scomber.Evaluation;
import org.scomber.Evaluator;
import org.scomber.FitResult;
import org.scomber.InputException;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.Retro;
import org.scomber.Simulation;
import org.scomber.ad.Values;
import org.scomber.ad.kernels.Kernels;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Grid;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Population;
import org.scomber.internal.model.Scope;

class LengthCohortTest {
    private static final Path FOLDER = Path.of("src/test/resources/length-cohort");
    private static final Path FILE = FOLDER.resolve("example.toml");
    private static final Options OPTIONS = Options.defaults().withKernels(Kernels.scalar());
    private static final Case EXAMPLE = Case.load(FILE);
    private static final LengthCohortCase SPEC = (LengthCohortCase) new Definition(Document.load(FILE)).specification();
    private static final Assessment FIT = Assessment.fit(EXAMPLE, OPTIONS);

    @ParameterizedTest
    @ValueSource(strings = {"example", "gaps", "held"})
    void aFitIsThatOfTmb(String name) throws IOException {
        assertMatchesTmb(fit(Case.load(FOLDER.resolve(name + ".toml"))), name);
    }

    @Test
    void peelsAreThoseOfTmb() throws IOException {
        assertMatchesTmb(Retro.of(FIT, 2), "example-retro");
    }

    @Test
    void phasesChangeThePathAndNotTheFit() {
        Map<String, ?> settings = Map.of(
                "recruitment", Map.of("phase", 1), "recruitment[2001]", Map.of("phase", 9), "l50", Map.of("phase", 2));
        Definition definition = new Definition(Document.load(FILE).with(Map.of("parameters", settings)));
        int[] phases = ((LengthCohortCase) definition.specification())
                .estimation()
                .phases(definition.read(Scope.WHOLE).description());
        assertThat(phases).startsWith(1, 1, 9, 1).endsWith(1, 3, 2, 5, 6, 6);
        assertThat(fit(EXAMPLE.with(Map.of("parameters", settings))).objective())
                .isCloseTo(FIT.result().objective(), within(1e-7));
    }

    @Test
    void anEstimateOnItsBoundIsFlaggedAndStillCounts() {
        FitResult bounded = fit(parameter("kappa", Map.of("start", 0.24, "upper", 0.24)));
        FitResult fixed = fit(parameter("kappa", Map.of("fixed", 0.24)));
        assertThat(bounded.converged()).isTrue();
        assertThat(bounded.parameters().get("kappa").atBound()).isEqualTo("upper");
        assertThat(bounded.parameters().get("kappa").se()).isNaN();
        assertThat(bounded.objective()).isCloseTo(fixed.objective(), within(1e-7));
        assertThat(bounded.dataAic()).isCloseTo(fixed.dataAic() + 2, within(1e-3));
    }

    @Test
    void aCollapseOfSigmaYieldIsNoConvergenceAndFixingItMendsThat() {
        Case heavy = fleet("yield_weight", 300).with(Map.of("stock", Map.of("years", List.of(2000, 2012))));
        FitResult collapsed = fit(heavy);
        assertThat(collapsed.converged()).isFalse();
        assertThat(collapsed.sigmaYield()).isLessThan(0.02);
        assertThat(collapsed.reason()).contains("sigma_yield = { fixed", "lower yield_weight");
        assertThat(fit(heavy.with(Map.of("parameters", Map.of("sigma_yield", Map.of("fixed", 0.2)))))
                        .converged())
                .isTrue();
    }

    @Test
    void aStartAtWhichTheYieldsAreMatchedStillFindsTheLocalMinimum() {
        FitResult matched = fit(parameter("sigma_yield", Map.of("fixed", 0.002)));
        assertThat(matched.series().get("yield").estimate()[10])
                .isCloseTo(SPEC.fleet().yields()[15], withinPercentage(1));
        Map<String, Double> starts = estimates(matched);
        Case light = fleet("yield_weight", 3);
        FitResult found = Assessment.fit(light, starts, OPTIONS).result();
        assertThat(found.converged()).isTrue();
        assertThat(found.objective()).isCloseTo(fit(light).objective(), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    void yieldsInOtherUnitsGiveTheSameFitRescaled(double factor) {
        double[] yields =
                Arrays.stream(SPEC.fleet().yields()).map(y -> y * factor).toArray();
        FitResult scaled = fit(fleet("yield", Map.of("year", SPEC.years().toArray(), "value", yields)));
        assertThat(scaled.converged()).isTrue();
        assertThat(scaled.objective()).isCloseTo(FIT.result().objective(), within(1e-7));
        assertThat(scaled.series().get("ssb").estimate()[3] / factor)
                .isCloseTo(FIT.result().series().get("ssb").estimate()[3], withinPercentage(1e-3));
    }

    @Test
    void anEmptyBinThatNoFishCanReachChangesNothing() {
        Map<String, Double> at = Evaluator.of(EXAMPLE, OPTIONS).start();
        Evaluation plain = Evaluator.of(EXAMPLE, OPTIONS).evaluate(at, "the starts");
        Evaluation wider = Evaluator.of(withFarBin(0), OPTIONS).evaluate(at, "the starts");
        assertThat(wider.objective()).isCloseTo(plain.objective(), withinPercentage(1e-10));
        plain.gradient()
                .forEach((name, slope) ->
                        assertThat(wider.gradient().get(name)).isCloseTo(slope, withinPercentage(1e-7)));
    }

    @Test
    void fishWhereNoneCanBeAreAnErrorThatNamesTheBin() {
        assertThatThrownBy(() -> withFarBin(1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("2010", "455", "none can be caught");
    }

    @Test
    void aZeroYieldIsMissingWithEffortAndAnErrorWithCpue() {
        double[] yields = SPEC.fleet().yields().clone();
        yields[12] = 0;
        Map<String, ?> zero = Map.of("year", SPEC.years().toArray(), "value", yields);
        assertThatThrownBy(() -> fleet("yield", zero)).hasMessageContainingAll("2012", "above 0");
        Case withEffort = Case.load(FOLDER.resolve("gaps.toml"))
                .with(Map.of("fleet", List.of(Map.of("name", "commercial", "yield", zero))));
        assertThat(withEffort.warnings()).anyMatch(warning -> warning.contains("2012") && warning.contains("missing"));
    }

    @Test
    void settingsThatTheFamilyLacksAreAllRefusedAtOnce() {
        Map<String, ?> settings =
                Map.of("sigma_yield", Map.of("start", 0.1), "kappa", Map.of("phase", 0, "start", 0.2));
        assertThatThrownBy(() -> EXAMPLE.with(Map.of("stock", Map.of("plus_group", true), "parameters", settings)))
                .hasMessageContainingAll("no plus group", "sigma_yield.start", "kappa.phase")
                .hasMessageNotContaining("kappa.start");
    }

    @Test
    void aFirstFittedYearThatLacksAgesEarnsAWarning() {
        assertThat(EXAMPLE.warnings()).isEmpty();
        assertThat(EXAMPLE.with(Map.of("stock", Map.of("ages", List.of(1, 8)))).warnings())
                .singleElement()
                .asString()
                .contains("2005", "age 7-8");
    }

    @Test
    void thePopulationAtAgeGivesTheFamilysOwnSsbAndYield() {
        Description description =
                new Definition(Document.load(FILE)).read(Scope.WHOLE).description();
        Population population = description.population();
        Values values = description.model().values();
        double ssb = 0;
        double landed = 0;
        for (int k = 0; k < 6; k++) {
            double n = values.get(description.atAge().get("n")[9][k]);
            double f = values.get(description.atAge().get("f")[9][k]);
            double z = f + values.get(population.naturalMortality()[9][k]);
            ssb += n
                    * values.get(population.weight()[9][k])
                    * values.get(population.maturity()[9][k]);
            landed += n * f / z * (1 - Math.exp(-z)) * values.get(population.catchWeight()[9][k]);
            assertThat(values.get(population.weight()[0][k]))
                    .as("an absent cohort's weight")
                    .isPositive();
        }
        assertThat(ssb).isCloseTo(values.get(description.series().get("ssb").values()[4]), withinPercentage(1e-10));
        assertThat(landed)
                .isCloseTo(values.get(description.series().get("yield").values()[4]), withinPercentage(1e-10));
    }

    @Test
    void aSimulatedCaseKeepsTheEffortAndFixesSigmaYield() {
        Simulation simulation = Simulation.of(FIT, new Simulation.Request(Simulation.Kind.CONDITIONAL, 1));
        assertThat(simulation.files().get("case.toml")).contains("effort").doesNotContain("cpue");
        FitResult refit = fit(simulation.toCase());
        assertThat(refit.sigmaYield()).isEqualTo(FIT.result().sigmaYield());
        assertThat(refit.series().get("f").estimate()[7]
                        / refit.parameters().get("q[commercial]").estimate())
                .isCloseTo(SPEC.fleet().effort()[7], withinPercentage(1e-10));
    }

    @Test
    void theFigureOfACohortHoldsItsNumbersAtAge() {
        Curves cohort = FIT.curves().stream()
                .filter(curves -> curves.name().equals("cohort_lengths"))
                .findAny()
                .orElseThrow();
        assertThat(cohort.title()).endsWith("2019");
        assertThat(Arrays.stream(cohort.lines().get("Age 4")).sum())
                .isCloseTo(FIT.result().atAge().get("n").estimate()[22][3], withinPercentage(1e-10));
    }

    @Test
    void thePriorIsADensityThatPeaksAtItsMode() {
        Prior prior = new Prior(0.3, 0.5);
        assertThat(prior.density(0.3)).isGreaterThan(Math.max(prior.density(0.299), prior.density(0.301)));
        assertThat(Stream.iterate(0.005, m -> m + 0.01)
                                .limit(1000)
                                .mapToDouble(prior::density)
                                .sum()
                        * 0.01)
                .isCloseTo(1, within(1e-6));
    }

    private static FitResult fit(Case source) {
        return Assessment.fit(source, OPTIONS).result();
    }

    private static Map<String, Double> estimates(FitResult result) {
        Map<String, Double> estimates = new HashMap<>();
        result.parameters().forEach((name, found) -> estimates.put(name, found.estimate()));
        return estimates;
    }

    private static Case parameter(String name, Map<String, ?> entry) {
        return EXAMPLE.with(Map.of("parameters", Map.of(name, entry)));
    }

    private static Case fleet(String key, Object value) {
        return EXAMPLE.with(Map.of("fleet", List.of(Map.of("name", "commercial", key, value))));
    }

    /** A further bin at 455 cm, with so many fish in 2010. */
    private static Case withFarBin(int fish) {
        Grid lengths = SPEC.fleet().lengths().table().grid();
        List<String> bins = new ArrayList<>(lengths.columns());
        bins.add("455");
        double[][] counts = Arrays.stream(lengths.cells())
                .map(row -> Arrays.copyOf(row, bins.size()))
                .toArray(double[][]::new);
        counts[5][bins.size() - 1] = fish;
        return fleet("length_composition", Grid.byYear("lengths", lengths.rows(), bins, counts));
    }

    private static void assertMatchesTmb(Object result, String name) throws IOException {
        Object wanted = Json.parse(Files.readString(FOLDER.resolve(name + ".tmb.json")), name);
        assertHolds(Json.parse(Json.write(result), "the result"), wanted, name);
    }

    /** Both programs take their Hessians from differences, so standard errors agree less closely than estimates. */
    private static void assertHolds(Object found, Object wanted, String path) {
        if (wanted instanceof Map<?, ?> keys) {
            keys.forEach((key, value) -> assertHolds(((Map<?, ?>) found).get(key), value, path + "/" + key));
        } else if (wanted instanceof List<?> items) {
            assertThat((List<?>) found).as(path).hasSameSizeAs(items);
            for (int i = 0; i < items.size(); i++) {
                assertHolds(((List<?>) found).get(i), items.get(i), path);
            }
        } else if (!(wanted instanceof Number number)) {
            assertThat(found).as(path).isEqualTo(wanted);
        } else if (!path.endsWith("max_gradient")) {
            double share = path.endsWith("objective") ? 1e-10 : path.endsWith("/se") ? 5e-3 : 1e-4;
            assertThat(((Number) found).doubleValue())
                    .as(path)
                    .isCloseTo(number.doubleValue(), within(share * Math.abs(number.doubleValue())));
        }
    }
}
