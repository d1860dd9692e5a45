package org.scomber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scomber.cli.Ran.at;
import static org.scomber.cli.Ran.field;
import static org.scomber.cli.Ran.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.Json;

/** What release 0.1.0 stored still opens. Users have such files, so mend the code and never the samples. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored/format-1");
    private static final Path CASE = STORED.resolve("case.toml");

    @TempDir
    Path folder;

    @Test
    void aCaseGivesItsStoredResultWithEveryFieldThatItHad() throws IOException {
        assertHolds(parse(run("fit", CASE, "--json").out()), stored("result.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"result.json", "truth.json"})
    void storedValuesAreReadBack(String file) throws IOException {
        Object fit = stored("result.json");
        assertHolds(run("eval", CASE, "--at", STORED.resolve(file), "--json").get("objective"), at(fit, "objective"));
        Ran simulated = run("simulate", CASE, "--at", STORED.resolve(file), "--json");
        assertHolds(at(simulated.get("series"), "ssb", "value"), at(fit, "series", "ssb", "estimate"));
    }

    @Test
    void theValuesOfAReportAreThoseOfItsFit() throws IOException {
        String fit = Files.readString(STORED.resolve("result.json"));
        Path report = Files.writeString(folder.resolve("report.json"), "{\"fit\": " + fit + "}");
        assertHolds(run("eval", CASE, "--at", report, "--json").get("objective"), field(fit, "objective"));
    }

    /** The biases are those that 0.1.0 gave: of each parameter, and of each series in its last year. */
    @ParameterizedTest
    @ValueSource(strings = {"study", "examples"})
    void aStudyIsSummarisedFromItsStoredFits(String name) throws IOException {
        copyFits(name);
        Ran study = run("study", STORED.resolve(name + ".toml"), "--out", folder, "--json");
        assertThat(study.get("fits_run")).isEqualTo(0L);
        List<?> pairs = (List<?>) study.get("pairs");
        List<?> biases = (List<?>) stored(name + "/biases.json");
        assertThat(pairs).hasSameSizeAs(biases);
        for (int i = 0; i < pairs.size(); i++) {
            Object pair = pairs.get(i);
            ((Map<?, ?>) biases.get(i))
                    .forEach((quantity, bias) -> assertHolds(lastBias(pair, quantity.toString()), bias));
        }
    }

    @Test
    void aStudyOfAnotherReleaseIsMadeLongerWithAWarning() throws IOException {
        copyFits("study");
        Path manifest = folder.resolve("replicates/study.json");
        Files.writeString(manifest, Files.readString(manifest).replace("0.1.0", "0.0.9"));
        Path longer = Files.writeString(
                folder.resolve("longer.toml"),
                "format_version = 1\nreplicates = 5\nextends = '"
                        + STORED.resolve("study.toml").toAbsolutePath() + "'");
        Ran study = run("study", longer, "--out", folder, "--json");
        assertThat(study.get("fits_run")).isEqualTo(2L);
        assertThat(study.err()).contains("scomber 0.0.9 began this study");
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        Path keys = Files.writeString(folder.resolve("new.toml"), "format_version = 2\nunheard_of = 1");
        Path child = Files.writeString(folder.resolve("child.toml"), "extends = 'new.toml'");
        Path values = Files.writeString(folder.resolve("new.json"), "{\"format_version\": 2}");
        for (Ran refused :
                List.of(run("fit", keys), run("fit", child), run("study", keys), run("eval", CASE, "--at", values))) {
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("new.", "format 1", "newer scomber");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "fit", "retro", "refpoints", "project", "simulate", "diagnose", "report"})
    void everyResultNamesItsFormat(String command) {
        assertThat(run(command, CASE, "--json").get("format_version")).isEqualTo(1L);
    }

    private static Object lastBias(Object pair, String quantity) {
        if (((Map<?, ?>) at(pair, "parameters")).containsKey(quantity)) {
            return at(pair, "parameters", quantity, "median_bias");
        }
        List<?> yearly = (List<?>) at(pair, "series", quantity, "median_bias");
        return yearly.get(yearly.size() - 1);
    }

    /** Text is compared only for being there: versions and wording may change. */
    private static void assertHolds(Object got, Object stored) {
        if (stored instanceof Map<?, ?> fields) {
            fields.forEach((key, value) -> assertHolds(at(got, key.toString()), value));
        } else if (stored instanceof List<?> items) {
            assertThat((List<?>) got).hasSameSizeAs(items);
            for (int i = 0; i < items.size(); i++) {
                assertHolds(((List<?>) got).get(i), items.get(i));
            }
        } else if (stored instanceof Number number) {
            double want = number.doubleValue();
            assertThat(((Number) got).doubleValue()).isCloseTo(want, within(1e-4 * (1 + Math.abs(want))));
        } else {
            assertThat(got).hasSameClassAs(stored);
        }
    }

    private void copyFits(String study) throws IOException {
        Path copy = Files.createDirectory(folder.resolve("replicates"));
        try (Stream<Path> files = Files.list(STORED.resolve(study).resolve("replicates"))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
    }

    private static Object stored(String file) throws IOException {
        return parse(Files.readString(STORED.resolve(file)));
    }

    private static Object parse(String json) {
        return Objects.requireNonNull(Json.parse(json, "JSON"));
    }
}
