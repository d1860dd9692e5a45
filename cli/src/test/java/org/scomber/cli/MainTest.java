package org.scomber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    static List<String> commands() {
        return Commands.NAMES;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithTheCommonOptions(String command) {
        assertThat(run(command, "--help")).isZero();
        assertThat(out.toString()).contains("Usage: scomber " + command, "--out", "--threads", "--kernels");
    }

    @Test
    void aMistypedCommandOrOptionGetsASuggestion() {
        assertThat(run("retor", "case.toml")).isEqualTo(2);
        assertThat(run("retro", "case.toml", "--peals", "3")).isEqualTo(2);
        assertThat(err.toString()).contains("scomber retro", "--peels", "See scomber retro --help.");
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.toml", "--json a.toml --threads 3", "--out x --kernels Vector a.toml"})
    void aPlainFitIsReadAsPicocliReadsIt(String line) {
        FitCommand wanted = new FitCommand();
        Commands.configured(new CommandLine(wanted), new PrintWriter(out), new PrintWriter(err))
                .parseArgs(line.split(" "));

        assertThat(PlainFit.read(("fit " + line).split(" ")))
                .usingRecursiveComparison()
                .comparingOnlyFields("file", "out", "json", "threads", "kernels")
                .isEqualTo(wanted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a b",
                "a --out",
                "a --out --json",
                "a --json --json",
                "a --threads x",
                "a --kernels x",
                "a -h b"
            })
    void anyOtherFitIsLeftToPicocli(String line) {
        assertThat(PlainFit.read(("fit " + line).split(" "))).isNull();
    }

    @Test
    void noCommandShowsThemAll() {
        assertThat(run()).isEqualTo(2);
        assertThat(err.toString()).contains(Commands.NAMES);
    }

    @Test
    void failuresAreDescribedByTheirDeepestCause() {
        assertThat(Failures.describe(new IllegalStateException(new OutOfMemoryError())))
                .startsWith("Java ran out of memory");
        assertThat(Failures.describe(new UncheckedIOException(new AccessDeniedException("a.csv"))))
                .contains("a.csv: permission denied");
        assertThat(Failures.describe(new UncheckedIOException("Own words.", new IOException())))
                .isEqualTo("Own words.");
    }

    private int run(String... arguments) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }
}
