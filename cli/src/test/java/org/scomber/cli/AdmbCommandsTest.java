package org.scomber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected numbers are those of the TMB peer for the example. */
class AdmbCommandsTest {
    private static final String CASE = "../data/length-cohort/case.toml";
    private static final String STARTS = "-9.5\n" + "20 ".repeat(25) + "\n-1.4 3.2 0.5 -1.2 0.9\n";

    private final StringWriter printed = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void aFitFromAPinFileWritesAParFileThatEvalReads() throws IOException {
        assertThat(run("fit", CASE, "--pin", pin(STARTS), "--out", folder.toString()))
                .isZero();
        assertThat(Files.readString(folder.resolve("case.par")))
                .startsWith("# Number of parameters = 31 Objective function value = 1502.24652851  Maximum gradient")
                .containsSubsequence("# logq:\n-9.4972", "# logRec:", "# logkappa:", "# gamma:\n0.489", "# sigmaL:");
        List<String> std = Files.readAllLines(folder.resolve("case.std"));
        assertThat(std).hasSize(1 + 31 + 2 * 25 + 4 * 20).first().isEqualTo("index name value std.dev");
        assertThat(std.get(1)).startsWith("1 logq -9.4972e+00 1.17");
        assertThat(std.get(32)).startsWith("32 recruitment ");

        assertThat(run("eval", CASE, "--at", folder.resolve("case.par").toString()))
                .isZero();
        assertThat(printed.toString()).contains("Objective 1502.24652851");
    }

    @Test
    void aFixedValueWinsOverTheFile() throws IOException {
        Path held = Files.writeString(
                folder.resolve("held.toml"),
                "extends = '" + Path.of(CASE).toAbsolutePath()
                        + "'\n[parameters]\nselectivity_slope = { fixed = 0.45 }\n");
        assertThat(run("fit", held.toString(), "--pin", pin(STARTS), "--out", folder.toString()))
                .isZero();
        assertThat(Files.readString(folder.resolve("held.par")))
                .contains("parameters = 30", "# gamma:\n0.450000000000\n");
        assertThat(Files.readString(folder.resolve("held.std"))).doesNotContain("gamma");
    }

    @Test
    void aShortFileABadStartAndAnotherFamilyAreBadInput() throws IOException {
        assertThat(run("eval", CASE, "--at", pin(STARTS.replace(" 0.9", "")))).isEqualTo(2);
        assertThat(run("fit", CASE, "--pin", pin(STARTS.replace("0.5", "-0.5"))))
                .isEqualTo(2);
        assertThat(run("fit", "../data/sam/case.toml", "--pin", pin(STARTS))).isEqualTo(2);
        assertThat(printed.toString())
                .containsSubsequence(
                        "a.pin, line 3", "31 of 31, sigmaL", "a.pin, selectivity_slope", "for length-cohort");
    }

    private String pin(String text) throws IOException {
        return Files.writeString(folder.resolve("a.pin"), text).toString();
    }

    private int run(String... arguments) {
        PrintWriter both = new PrintWriter(printed, true);
        return Main.run(both, both, arguments);
    }
}
