package org.scomber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scomber.Diagnostics.Check;
import org.scomber.Diagnostics.Hindcast;
import org.scomber.Diagnostics.LeaveOneOut;
import org.scomber.Diagnostics.Predictions;
import org.scomber.Diagnostics.Profile;
import org.scomber.Diagnostics.Profiles;
import org.scomber.Diagnostics.Refit;
import org.scomber.Diagnostics.ResidualTable;
import org.scomber.Diagnostics.Residuals;
import org.scomber.Diagnostics.Settings;
import org.scomber.Diagnostics.Status;
import org.scomber.Diagnostics.Verdict;

class DiagnosticsTest {
    private static final Map<String, Assessment> EXAMPLES = new ConcurrentHashMap<>();

    private static Assessment example(String family) {
        return EXAMPLES.computeIfAbsent(
                family, name -> Assessment.fit(Case.load(Path.of("../data", name, "case.toml"))));
    }

    private static Diagnostics only(Check check, Assessment assessment) {
        return Diagnostics.of(assessment, Settings.defaults().withChecks(check));
    }

    private static <T> T as(Class<T> kind, @Nullable Object found) {
        assertThat(found).isInstanceOf(kind);
        return kind.cast(Objects.requireNonNull(found));
    }

    @ParameterizedTest
    @CsvSource({
        "sam, catch_at_age, 3",
        "length-age, length_composition, 2",
        "scaa, age_composition, 2",
        "length-cohort, length_composition, 2"
    })
    void residualsOfDataSimulatedFromTheModelAreStandardNormal(String family, String table, int dataSets) {
        List<ResidualTable> tables = new ArrayList<>();
        for (int seed = 1; seed <= dataSets; seed++) {
            Simulation.Kind kind =
                    family.equals("length-cohort") ? Simulation.Kind.CONDITIONAL : Simulation.Kind.UNCONDITIONAL;
            Simulation simulation = Simulation.of(example(family), new Simulation.Request(kind, seed));
            Map<String, Object> truth = new HashMap<>();
            simulation.parameters().forEach((name, value) -> truth.put(name, Map.of("fixed", value)));
            Case simulated = simulation.toCase().with(Map.of("parameters", truth));
            Settings settings = Settings.defaults().withChecks(Check.RESIDUALS).withSeed(seed);
            tables.addAll(as(
                            Residuals.class,
                            Diagnostics.of(Assessment.fit(simulated), settings).residuals())
                    .oneStepAhead()
                    .values());
        }
        assertStandardNormal(
                tables.stream().filter(each -> each.table().equals(table)).toList());
        assertStandardNormal(
                tables.stream().filter(each -> !each.table().equals(table)).toList());
    }

    /** Each limit is passed by chance once in a thousand times. */
    private static void assertStandardNormal(List<ResidualTable> tables) {
        List<double[]> series = tables.stream()
                .map(table ->
                        Arrays.stream(table.residual()).filter(Double::isFinite).toArray())
                .toList();
        double[] all = series.stream().flatMapToDouble(Arrays::stream).toArray();
        double root = Math.sqrt(all.length);
        double lagged = IntStream.range(1, all.length)
                .mapToDouble(i -> all[i] * all[i - 1])
                .sum();
        Arrays.sort(all);
        NormalDistribution normal = new NormalDistribution();
        double kolmogorov = IntStream.range(0, all.length)
                .mapToDouble(i -> Math.abs(normal.cumulativeProbability(all[i]) - (i + 0.5) / all.length))
                .max()
                .orElseThrow();
        assertThat(all).hasSizeGreaterThan(20);
        assertThat(Arrays.stream(all).sum() / root).as("mean").isCloseTo(0, within(3.3));
        assertThat(Arrays.stream(all).map(r -> r * r - 1).sum() / root / Math.sqrt(2))
                .as("variance")
                .isCloseTo(0, within(3.3));
        assertThat(lagged / root).as("autocorrelation").isCloseTo(0, within(3.3));
        assertThat(kolmogorov * root).as("shape").isLessThan(1.95);
    }

    /** An example with one table changed, row by row. */
    private static Assessment edited(String family, String table, Path folder, Consumer<double[]> change)
            throws IOException {
        for (Path file : example(family).source().files()) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve(table)));
        for (int i = 1; i < lines.size(); i++) {
            double[] row = Arrays.stream(lines.get(i).split(",", -1))
                    .mapToDouble(cell -> cell.isEmpty() || cell.equals("NA") ? Double.NaN : Double.parseDouble(cell))
                    .toArray();
            change.accept(row);
            lines.set(
                    i,
                    (int) row[0]
                            + Arrays.stream(row)
                                    .skip(1)
                                    .mapToObj(x -> Double.isNaN(x) ? "," : "," + x)
                                    .collect(Collectors.joining()));
        }
        Files.write(folder.resolve(table), lines);
        return Assessment.fit(Case.load(folder.resolve("case.toml")));
    }

    private static Verdict verdict(Check check, Assessment assessment) {
        return as(Verdict.class, only(check, assessment).verdicts().get(check.key()));
    }

    @Test
    void aJumpInCatchabilityIsFlagged(@TempDir Path folder) throws IOException {
        Assessment misfit = edited("sam", "index_eggs.csv", folder, row -> row[1] *= row[0] >= 2012 ? 4 : 1);

        assertThat(verdict(Check.RESIDUALS, example("sam")).status()).isEqualTo(Status.FINE);
        assertThat(verdict(Check.RESIDUALS, misfit).message())
                .startsWith("Residuals of eggs are correlated between years");
    }

    @Test
    void fishHeapedInSomeLengthsAreFlagged(@TempDir Path folder) throws IOException {
        Assessment misfit = edited("length-age", "length_composition.csv", folder, row -> {
            row[10] *= 3;
            row[15] *= 3;
        });

        assertThat(verdict(Check.RESIDUALS, example("length-age")).status()).isEqualTo(Status.FINE);
        assertThat(verdict(Check.RESIDUALS, misfit).message())
                .startsWith("Residuals of commercial[length_composition] are correlated");
    }

    @Test
    void maseFollowsFromThePrintedPredictions() {
        Map<?, ?> printed = as(Map.class, Json.parse(Json.write(only(Check.HINDCAST, example("sam"))), "the result"));
        Map<?, ?> indices = as(Map.class, as(Map.class, printed.get("hindcast")).get("indices"));

        assertThat(indices).hasSize(2);
        for (Object entry : indices.values()) {
            Map<?, ?> index = as(Map.class, entry);
            double[] observed = numbers(index.get("observed"));
            double[] predicted = numbers(index.get("predicted"));
            double[] naive = numbers(index.get("naive"));
            int ages = observed.length / 5;
            double error = 0;
            double naiveError = 0;
            for (int i = 0; i < observed.length; i++) {
                error += Math.abs(Math.log(observed[i] / predicted[i]));
                naiveError += Math.abs(Math.log(observed[i] / (i < ages ? naive[i] : observed[i - ages])));
            }
            assertThat(as(Double.class, index.get("mase"))).isCloseTo(error / naiveError, within(1e-12));
        }
    }

    private static double[] numbers(@Nullable Object list) {
        List<?> values = as(List.class, list);
        return values.stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }

    @Test
    void aHindcastDoesNotSeeTheValueThatItPredicts(@TempDir Path folder) throws IOException {
        Assessment changed =
                edited("length-age", "index_acoustic.csv", folder, row -> row[1] *= row[0] == 2023 ? 3 : 1);

        double[] before = acoustic(example("length-age")).predicted();
        Predictions after = acoustic(changed);

        assertThat(after.year()).containsExactly(2020, 2021, 2022, 2023, 2024);
        assertThat(after.predicted()[3] / before[3]).isCloseTo(1, within(1e-5));
        assertThat(after.predicted()[4] / before[4]).isGreaterThan(1.02);
    }

    private static Predictions acoustic(Assessment assessment) {
        return as(
                Predictions.class,
                as(Hindcast.class, only(Check.HINDCAST, assessment).hindcast())
                        .indices()
                        .get("acoustic"));
    }

    @Test
    void leavingAnIndexOutIsTheCaseWithoutIt() {
        Case without = example("sam").source().with(Map.of("index", List.of(Map.of("name", "eggs", "use", false))));

        LeaveOneOut refits =
                as(LeaveOneOut.class, only(Check.LEAVE_ONE_OUT, example("sam")).leaveOneOut());

        assertThat(refits).containsOnlyKeys("trawl", "eggs");
        assertThat(as(Refit.class, refits.get("eggs")).objective())
                .isCloseTo(Assessment.fit(without).result().objective(), within(1e-6));
    }

    @Test
    void aLargeChangeWithoutAnIndexNeedsALookEvenWithinAWideInterval() {
        Case early = example("length-age").source().with(Map.of("stock", Map.of("years", List.of(1980, 2000))));
        Assessment assessment = Assessment.fit(early);

        Diagnostics diagnostics = only(Check.LEAVE_ONE_OUT, assessment);

        Series with = assessment.result().series("ssb");
        Refit without =
                as(Refit.class, as(LeaveOneOut.class, diagnostics.leaveOneOut()).get("acoustic"));
        double ratio = as(Series.class, without.series().get("ssb")).in(2000) / with.in(2000);
        assertThat(ratio).isBetween(1.2, Math.exp(1.96 * with.seIn(2000) / with.in(2000)));
        assertThat(diagnostics.verdicts().get("leave_one_out"))
                .isEqualTo(new Verdict(Status.LOOK, "Without acoustic, SSB in 2000 is 21% higher."));
    }

    @Test
    void fixingAParameterAtItsProfileLimitRaisesTheObjectiveBy192() {
        Assessment assessment = example("length-age");
        Settings settings = Settings.defaults().withChecks(Check.PROFILES).withParameters(List.of("r0"));

        Profile profile = as(
                Profile.class,
                as(Profiles.class, Diagnostics.of(assessment, settings).profiles())
                        .get("r0"));

        Case fixed = assessment.source().with(Map.of("parameters", Map.of("r0", Map.of("fixed", profile.upper()))));
        assertThat(Assessment.fit(fixed).result().objective()
                        - assessment.result().objective())
                .isCloseTo(1.9207, within(1e-3));
        assertThat(profile.components())
                .containsKeys("acoustic", "commercial[length_composition]", "process[f]", "penalty[sigma_yield]");
    }

    @Test
    void aMisspeltParameterIsBadInput() {
        Settings settings = Settings.defaults().withParameters(List.of("sigma_recruitmnt"));

        assertThatThrownBy(() -> Diagnostics.of(example("sam"), settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean sigma_recruitment?");
    }

    @Test
    void threadsChangeNothing() {
        Settings settings = Settings.defaults().withJitters(3).withPeels(2);
        List<String> results = Stream.of(1, 3)
                .map(threads -> Assessment.fit(
                        example("sam").source(), Options.defaults().withThreads(threads)))
                .map(assessment -> Json.write(Diagnostics.of(assessment, settings)))
                .toList();

        assertThat(results.get(0)).isEqualTo(results.get(1)).doesNotContain("skipped", "failed");
    }
}
