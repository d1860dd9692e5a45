package org.scomber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.Simulation.Kind;
import org.scomber.Simulation.Request;

class SimulationTest {
    private static final Options OPTIONS = Options.defaults().withThreads(1);
    private static final Request FIRST = new Request(Kind.CONDITIONAL, 1);

    private static Case example(String family) {
        return Case.load(Path.of("../data", family, "case.toml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sam", "scaa", "vpa", "length-age", "length-cohort"})
    void theWrittenCaseFitsAsTheStudysReplicateDoes(String family, @TempDir Path folder) throws IOException {
        StudyPlan plan = StudyPlan.bootstrap(List.of(example(family)), 2, 7).withShard(2, 2);
        List<Assessment> fits = plan.fitCases(OPTIONS);
        List<Study.Replicate> replicates = new ArrayList<>();
        Study.run(plan, fits, OPTIONS, replicates::add);
        Simulation simulation = Simulation.of(fits.get(0), new Request(Kind.UNCONDITIONAL, 7, 2));
        for (Map.Entry<String, String> file : simulation.files().entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        FitResult written =
                Assessment.fit(Case.load(folder.resolve("case.toml")), OPTIONS).result();
        assertThat(written.converged()).isTrue();
        assertThat(written.objective())
                .isCloseTo(replicates.get(0).objective(), within(1e-6))
                .isNotCloseTo(fits.get(0).result().objective(), within(1e-3));
    }

    @Test
    void aConditionalTruthIsTheFitAndEachSeedHasItsOwnData() {
        Assessment fit = Assessment.fit(example("vpa"), OPTIONS);
        Simulation simulation = Simulation.of(fit, FIRST);
        assertThat(Objects.requireNonNull(simulation.series().get("ssb")).value())
                .isEqualTo(
                        Objects.requireNonNull(fit.result().series().get("ssb")).estimate());
        assertThat(Simulation.of(fit, FIRST).files()).isEqualTo(simulation.files());
        Map<String, String> other =
                Simulation.of(fit, new Request(Kind.CONDITIONAL, 2)).files();
        assertThat(other.get("index_eggs.csv")).isNotEqualTo(simulation.files().get("index_eggs.csv"));
        assertThat(other.get("catch_at_age_seine.csv"))
                .isNotNull()
                .isEqualTo(simulation.files().get("catch_at_age_seine.csv"));
    }

    @Test
    void givenValuesNeedNoFitAndMayChangeAHeldParameter() {
        Case source = example("sam").with(Map.of("parameters", Map.of("q[eggs]", Map.of("fixed", 1))));
        Map<String, Double> values = new HashMap<>(Evaluator.of(source, OPTIONS).start());
        values.putAll(Map.of("q[eggs]", 0.002, "sigma_index[eggs]", 0.001));
        Simulation simulation = Simulation.of(source, values, "values.json", FIRST, OPTIONS);
        String lastRow = Objects.requireNonNull(simulation.files().get("index_eggs.csv"))
                .lines()
                .reduce("", (earlier, later) -> later);
        Simulation.TrueSeries ssb = Objects.requireNonNull(simulation.series().get("ssb"));
        double spawners = ssb.value()[Integer.parseInt(lastRow.substring(0, 4)) - ssb.year()[0]];
        assertThat(Double.parseDouble(lastRow.split(",", -1)[1]) / spawners).isCloseTo(0.002, within(1e-5));
        assertThat(simulation.parameters()).containsEntry("q[eggs]", 0.002);
        assertThat(simulation.toCase().title()).isEqualTo("Simulated from A simulated gadoid");
    }

    @Test
    void missingAndUnknownValuesAreNamed() {
        assertThatThrownBy(() -> Simulation.of(example("sam"), Map.of("rho_g", 0.5), "values.json", FIRST, OPTIONS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("values.json, rho_g: this case has no such parameter")
                .hasMessageContaining("there is no value");
    }
}
