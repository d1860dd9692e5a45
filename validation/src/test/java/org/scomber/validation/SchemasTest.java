package org.scomber.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.CaseSummary;
import org.scomber.Comparison;
import org.scomber.Diagnostics;
import org.scomber.Evaluation;
import org.scomber.Evaluator;
import org.scomber.FitResult;
import org.scomber.Json;
import org.scomber.Options;
import org.scomber.Projection;
import org.scomber.ReferencePoints;
import org.scomber.Retro;
import org.scomber.Simulation;
import org.scomber.Study;
import org.scomber.StudyPlan;

class SchemasTest {
    private static final Map<String, Class<?>> RESULTS = Map.of(
            "fit", FitResult.class,
            "eval", Evaluation.class,
            "retro", Retro.class,
            "compare", Comparison.class,
            "refpoints", ReferencePoints.class,
            "project", Projection.class,
            "simulate", Simulation.class,
            "study", Study.class,
            "diagnose", Diagnostics.class,
            "check", CaseSummary.class);

    @Test
    void theSchemasOfResultsAreThoseOfTheirRecords() throws IOException {
        Path fresh = Files.createDirectories(Path.of("target", "results"));
        for (Map.Entry<String, Class<?>> result : RESULTS.entrySet()) {
            Files.writeString(
                    fresh.resolve(result.getKey() + ".schema.json"),
                    ResultSchema.of(result.getKey(), result.getValue()));
        }
        for (String command : RESULTS.keySet()) {
            String file = command + ".schema.json";
            assertThat(Schema.FOLDER.resolve("results").resolve(file))
                    .as("if the change is meant, copy validation/target/results into docs/schemas")
                    .hasSameTextualContentAs(fresh.resolve(file));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sam", "vpa", "scaa", "length-age", "length-cohort"})
    void theResultsOfEachExampleAreValid(String family) throws IOException {
        Case source = example(family);
        Assessment assessment = Assessment.fit(source);
        assertValid("check", CaseSummary.of(source));
        assertValid("fit", assessment.result());
        assertValid("retro", Retro.of(assessment, 1));
    }

    @Test
    void theResultsOfTheOtherCommandsAreValid() throws IOException {
        Assessment assessment = Assessment.fit(example("vpa"));
        Evaluator evaluator = Evaluator.of(assessment);
        assertValid("eval", evaluator.evaluate(evaluator.start(), Evaluator.Scale.NATURAL));
        assertValid("compare", Comparison.of(List.of(assessment, assessment)));
        assertValid("refpoints", ReferencePoints.of(assessment));
        assertValid("project", Projection.of(assessment));
        assertValid("diagnose", Diagnostics.of(assessment));
        assertValid("study", Study.run(StudyPlan.selfTest(List.of(assessment.source()), 2, 1), Options.defaults()));
    }

    @Test
    void everyCaseAndStudyInTheProjectIsValid() throws IOException {
        Schema cases = Schema.read("case");
        Schema studies = Schema.read("study");
        for (String folder : List.of("../data", "../engine/src/test/resources", "src/test/resources", "studies")) {
            try (Stream<Path> all = Files.walk(Path.of(folder))) {
                List<Path> files =
                        all.filter(file -> file.toString().endsWith(".toml")).toList();
                assertThat(files).as(folder).isNotEmpty();
                for (Path file : files) {
                    JsonNode keys = new TomlMapper().readTree(file.toFile());
                    boolean isStudy = keys.has("kind") || keys.has("cases");
                    assertThat((isStudy ? studies : cases).faults(keys))
                            .as("%s", file)
                            .isEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stock.wieght = 1",
                "stock.years = [1990]",
                "stock.spawning_time = 2",
                "fishing.correlation = 'ar2'",
                "vpa.alpha = 1",
                "index = [{data = 'a.csv'}]",
                "parameters.q = {start = 'high'}"
            })
    void aWrongCaseIsNotValid(String line) throws IOException {
        assertThat(Schema.read("case").faults(new TomlMapper().readTree("model = 'sam'\n" + line)))
                .isNotEmpty();
    }

    private static Case example(String family) {
        return Case.load(Path.of("..", "data", family, "case.toml"));
    }

    /** And it is not valid when spoilt. */
    private static void assertValid(String command, Object result) throws IOException {
        Schema schema = Schema.read("results/" + command);
        ObjectNode json = (ObjectNode) new ObjectMapper().readTree(Json.write(result));
        assertThat(schema.faults(json)).as(command).isEmpty();
        json.put(json.fieldNames().next(), -0.5).retain(json.fieldNames().next());
        assertThat(schema.faults(json)).as(command).isNotEmpty();
    }
}
