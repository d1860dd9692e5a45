package org.scomber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.Json;

/** What fit, retro and compare print, write and return. */
class FittingCommandsTest {
    private static final String EXAMPLE = "../data/vpa/case.toml";
    /** No index sees the last year's recruits, and no penalty holds their F. */
    private static final String UNSEEN_RECRUITS = """
        [[index]]
        name = "juveniles"
        use = false
        [vpa]
        terminal_f = "all-ages"
        [parameters]
        f_terminal = { fixed = 0.4 }
        "f_terminal[0]" = { start = 0.2 }
        """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void aFitThatFailsExitsWith3AndStillWritesItsResults(@TempDir Path folder) throws IOException {
        Path results = folder.resolve("results");
        assertThat(run("fit", variant(folder, UNSEEN_RECRUITS), "--json", "--out", results.toString()))
                .isEqualTo(3);
        assertThat(err.toString())
                .contains("did not converge", "cannot determine f_terminal[0]", "lambda")
                .doesNotContain("NaN", "Exception");
        assertThat(out.toString()).contains("\"converged\":false", "\"reason\":", "\"se\":null");
        assertThat(results.resolve("series.csv"))
                .content()
                .contains("ssb,2024,")
                .doesNotContain("NaN");
    }

    @Test
    void retroAndCompareOfAFailedFitExitWith3AndShowNoNaN(@TempDir Path folder) throws IOException {
        String failing = variant(folder, UNSEEN_RECRUITS);
        assertThat(run("retro", failing, "--peels", "1")).isEqualTo(3);
        assertThat(run("compare", failing, failing)).isEqualTo(3);
        assertThat(out.toString())
                .contains("DID NOT CONVERGE", "mean of 0 peels")
                .doesNotContain("NaN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit", "retro", "diagnose", "refpoints", "project", "simulate", "report"})
    void everyResultOfAFailedFitSaysSoAndCarriesTheWarningsOfItsCase(String command, @TempDir Path folder)
            throws IOException {
        String failing = variant(folder, UNSEEN_RECRUITS + "[stock]\nyears = [2000, 2024]");
        assertThat(run(command, failing, "--json")).isEqualTo(3);
        assertThat(Json.parse(out.toString(), "the result"))
                .hasFieldOrPropertyWithValue("converged", false)
                .extracting("reason", "warnings")
                .satisfiesExactly(
                        reason -> assertThat(reason).asString().contains("cannot determine f_terminal[0]"),
                        warnings -> assertThat(warnings).asString().contains("index_eggs.csv"));
    }

    @Test
    void aFailedPeelIsAWarningAndLeavesTheStatus0(@TempDir Path folder) throws IOException {
        String shortCase = variant(folder, "[stock]\nyears = [2012, 2024]\n[vpa]\naverage_years = 10\n");
        assertThat(run(
                        "retro",
                        shortCase,
                        "--peels",
                        "3",
                        "--out",
                        folder.resolve("out").toString()))
                .isZero();
        assertThat(err.toString()).contains("warning: The peel to 2021 cannot be fitted");
        assertThat(out.toString()).contains("Mohn's rho", "mean of 2 peels");
        assertThat(folder.resolve("out/peels.csv")).content().contains("\n2,2022,true,", "\n3,2021,false,,");
    }

    @Test
    void aCaseWithNoFreeParameterIsStillFitted(@TempDir Path folder) throws IOException {
        String fixed = variant(
                folder,
                "[parameters]\n"
                        + "f_terminal = {fixed = 0.5}\n"
                        + "q = {fixed = 0.01}\n"
                        + "b = {fixed = 1}\n"
                        + "sigma_index = {fixed = 1}");
        assertThat(run("fit", fixed, "--json")).isZero();
        assertThat(out.toString()).contains("\"converged\":true", "\"n_parameters\":0", "\"parameters\":{}");
    }

    @Test
    void compareGivesEqualCasesEqualWeightsAndRefusesAPenalisedOne(@TempDir Path folder) throws IOException {
        assertThat(run("compare", EXAMPLE, variant(folder, ""), "--json")).isZero();
        assertThat(out.toString()).contains("\"case\":\"" + EXAMPLE, "\"delta_aic\":0.0,\"weight\":0.5", "\"average\"");
        assertThat(run("compare", EXAMPLE, variant(folder, "[vpa]\nlambda = 0.5")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("variant.toml: it has no AIC");
    }

    private static String variant(Path folder, String keys) throws IOException {
        String base = Json.write(Path.of(EXAMPLE).toAbsolutePath().normalize().toString());
        return Files.writeString(folder.resolve("variant.toml"), "extends = " + base + "\n" + keys)
                .toString();
    }

    private int run(String... arguments) {
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
    }
}
