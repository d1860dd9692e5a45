package org.scomber.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Series;
import org.scomber.cli.Outcome;

class PageTest {
    private static Figure figure(String name, String layer) {
        return Figure.of(
                name,
                "A figure",
                Axis.YEAR,
                Axis.F,
                List.of(Layer.line(layer, Palette.BLUE, new double[] {2001, 2002}, new double[] {-0.5, Double.NaN})));
    }

    @Test
    void aSectionThatFailsSaysSoAndTheRestIsWritten() {
        Page page = new Page("Title", "");
        page.section("First", section -> {
            section.paragraph("begun");
            throw new IllegalStateException("broken");
        });
        page.section("Empty", section -> {});
        page.section("Last", section -> section.paragraph("finished"));
        assertThat(page.files().get("report.html"))
                .containsSubsequence("begun", "This section could not be completed", "broken", "finished")
                .doesNotContain(">Empty<");
    }

    @Test
    void aFiguresFileHoldsItsNumbersAndNoFormula() {
        assertThat(figure("f", "=SUM(A1)").csv().replace("\uFEFF", "").lines())
                .containsExactly(
                        "panel,layer,Year,F (per year),lower,upper,value",
                        ",'=SUM(A1),2001,-0.5,,,",
                        ",'=SUM(A1),2002,,,,");
    }

    @Test
    void figuresGetPlainAndDistinctFileNamesWhateverTheyAreCalled() {
        Page page = new Page("Title", "");
        page.section(
                "Figures",
                section -> List.of("fit_../A b", "fit_a:B").forEach(name -> section.figure(figure(name, "F"))));
        Map<String, String> files = page.files();
        assertThat(files).containsOnlyKeys("report.html", "figures/fit_a_b.csv", "figures/fit_a_b_2.csv");
    }

    @Test
    void aFitThatDidNotConvergeGivesNoStockStatus() {
        Case impossible = Case.load(Path.of("../data/sam/case.toml"))
                .with(Map.of("parameters", Map.of("sigma_survival", Map.of("fixed", 1e-200))));
        Assessment fit = Assessment.fit(impossible);
        assertThat(Report.files(new Outcome(fit.result(), () -> "", Map::of, List.of(fit), List.of()))
                        .get("report.html"))
                .contains("did not converge, so it gives no stock status")
                .doesNotContain("(SSB) in 2024 is", "could not be completed");
    }

    @Test
    void aBandIsSymmetricOnTheLogScale() {
        Layer band = StockFigures.band(
                "", "", new Series(new int[] {2001}, new double[] {100}, new double[] {50}, null, null, null));
        assertThat(band.lower()).containsExactly(new double[] {37.53}, within(0.01));
        assertThat(band.upper()).containsExactly(new double[] {266.44}, within(0.01));
    }
}
