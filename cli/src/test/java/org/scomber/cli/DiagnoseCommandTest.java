package org.scomber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnoseCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int diagnose(String... options) {
        String[] arguments = Stream.concat(Stream.of("diagnose", "../data/vpa/case.toml"), Stream.of(options))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
    }

    @Test
    void eachCheckGetsAVerdictAndThoseThatRanGetTables(@TempDir Path folder) throws IOException {
        assertThat(diagnose("--jitters", "4", "--out", folder.toString())).isZero();

        assertThat(out.toString())
                .containsPattern("jitter +fine +4 of 4 starts")
                .containsPattern("laplace_check +skipped +The model has no random effects")
                .doesNotContain("NaN");
        assertThat(Files.readAllLines(folder.resolve("verdicts.csv"))).hasSize(7);
        assertThat(Files.readAllLines(folder.resolve("jitter.csv"))).hasSize(5);
        assertThat(folder.resolve("residuals.csv")).exists();
        assertThat(folder.resolve("hindcast.csv")).doesNotExist();
    }

    @Test
    void onlyGivesOneKey() {
        assertThat(diagnose("--only", "hindcast", "--json")).isZero();

        assertThat(out.toString())
                .startsWith("{\"converged\":true,\"hindcast\":{\"skipped\":")
                .doesNotContain("jitter");
    }

    @Test
    void anUnknownCheckIsBadInput() {
        assertThat(diagnose("--only", "residual")).isEqualTo(2);

        assertThat(err.toString()).contains("Did you mean residuals?");
    }

    @Test
    void aParameterWithoutProfilesIsBadInput() {
        assertThat(diagnose("--only", "jitter", "--parameter", "q")).isEqualTo(2);

        assertThat(err.toString()).contains("Add --only profiles");
    }
}
