package org.scomber.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scomber.Json;
import org.scomber.cli.Main;
import org.scomber.cli.report.Browser.Visit;

class ReportBrowserTest {
    private static final String AWKWARD = "=1+1 \"a\" 'b' </script><i>c</i> {{body}} $1 {a|d} 고등어";

    private final Browser browser = Browser.find();
    private final Path folder;

    ReportBrowserTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private static Path example(String family) {
        return Path.of("../data", family, "case.toml").toAbsolutePath();
    }

    /** Text as a TOML string, whose escapes are those of JSON. */
    private static String quoted(Object text) {
        return Json.write(text.toString());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Visit visit(Object... arguments) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        StringWriter said = new StringWriter();
        String[] line = Stream.concat(Stream.of(arguments), Stream.of("--out", out))
                .map(Object::toString)
                .toArray(String[]::new);
        assertThat(Main.run(new PrintWriter(said), new PrintWriter(said), line))
                .as(said::toString)
                .isZero();
        Visit visit = browser.open(out.resolve("report.html"));
        assertThat(visit.console()).isEmpty();
        assertThat(visit.count("requests")).isZero();
        try (Stream<Path> sheets = Files.list(out.resolve("figures"))) {
            assertThat(visit.count("drawn"))
                    .isPositive()
                    .isEqualTo(visit.count("charts"))
                    .isEqualTo(sheets.count());
        }
        assertThat(visit.text("pageText")).doesNotContain("NaN", "null", "undefined", "could not be");
        return visit;
    }

    @ParameterizedTest
    @CsvSource({
        "sam, Process residuals",
        "scaa, survey: age composition",
        "length-age, Effective sample size",
        "length-cohort, The prior and the estimate of M"
    })
    void theReportOfAFamilyDrawsEveryChart(String family, String ownFigure) throws Exception {
        Visit visit = visit("report", example(family), "--jitters", 1, "--peels", 1);
        assertThat(visit.text("pageText"))
                .contains(
                        "Spawning stock biomass (SSB) in 2024",
                        "The fit converged",
                        "Stock and recruitment",
                        "Yield per recruit",
                        "Catch, projected",
                        "rho = ",
                        "QQ plot",
                        "Profile of ",
                        ownFigure);
    }

    @Test
    void theReportOfAVpaKeepsTheUsersTextAsText() throws Exception {
        Path example = example("vpa");
        Path file = write(
                "case.toml",
                "extends = " + quoted(example) + "\ntitle = " + quoted(AWKWARD) + "\n[units]\nbiomass = "
                        + quoted(AWKWARD) + "\n[[index]]\nname = " + quoted(AWKWARD) + "\nmeasures = \"ssb\"\ndata = "
                        + quoted(example.resolveSibling("index_eggs.csv")) + "\n");
        Visit visit = visit("report", file, "--jitters", 1, "--peels", 2);
        assertThat(visit.text("title")).isEqualTo(AWKWARD);
        assertThat(visit.text("pageText"))
                .contains(
                        "Kobe plot",
                        AWKWARD + ": index",
                        "intervals that involve MSY",
                        "There is no interval. figures/yield.csv");
        assertThat(visit.text("chartText")).contains("SSB (" + AWKWARD + ")", "Without " + AWKWARD);
        assertThat(visit.text("tooltips")).contains("Without " + AWKWARD + ": ");
        assertThat(visit.count("markup")).isZero();
    }

    @Test
    void aPooledProjectionOverlaysItsModels() throws Exception {
        Path ricker =
                write("ricker.toml", "extends = " + quoted(example("sam")) + "\n[recruitment]\nform = \"ricker\"\n");
        Visit visit = visit("project", example("sam"), ricker);
        assertThat(visit.text("pageText"))
                .contains("has the lowest AIC", " t, with a standard error", "Catch, projected");
        assertThat(visit.text("chartText")).contains("Weighted average", "ricker.toml");
    }

    @Test
    void aStudyShowsBiasCoverageAndHistograms() throws Exception {
        Path plan =
                write("study.toml", "kind = \"self-test\"\nreplicates = 8\ncases = [" + quoted(example("vpa")) + "]\n");
        assertThat(visit("study", plan).text("pageText"))
                .contains("of 8 fits", "Bias by year", "Coverage by year", "Estimates of the parameters");
    }

    @Test
    void aPageThatAsksForAnotherFileIsCaught() throws Exception {
        String page = new Page("A title", "").files().get("report.html");
        List<String> console = browser.open(write("report.html", page + "<img src=\"picture.png\">"))
                .console();
        assertThat(console).anyMatch(line -> line.contains("picture.png"));
    }
}
