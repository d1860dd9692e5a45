package org.scomber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scomber.internal.vpa.Sardine;

class RetroTest {
    @Test
    void eachPeelIsTheFitOfTheShorterCaseAndRhoIsTheirMeanError() {
        Assessment full = Assessment.fit(Sardine.CASE);
        Retro retro = Retro.of(full);
        double sum = 0;
        for (Retro.Peel peel : retro.peels()) {
            FitResult cut = fit(endingIn(Sardine.CASE, 1995, peel.lastYear()));
            assertThat(peel.objective()).isCloseTo(cut.objective(), within(1e-8));
            sum += cut.series("f").in(peel.lastYear())
                            / full.result().series("f").in(peel.lastYear())
                    - 1;
        }
        assertThat(retro.peels()).extracting(Retro.Peel::lastYear).containsExactly(2023, 2022, 2021, 2020, 2019);
        assertThat(retro.mohnRho().get("f")).isCloseTo(sum / 5, within(1e-6));
        assertThat(retro.warnings()).isEmpty();
    }

    @Test
    void aPeelThatEmptiesAnIndexSaysSoAndEqualsAFitWithoutIt() {
        Case source = Sardine.CASE.with(Sardine.index("eggs", "data", Sardine.series(2021, 150, 240, 210, 260)));
        Retro retro = Retro.of(Assessment.fit(source), 2);
        FitResult cut = fit(endingIn(source, 1995, 2022).with(Sardine.index("eggs", "use", false)));
        assertThat(retro.peels().get(0).notes()).isEmpty();
        assertThat(retro.peels().get(1).notes()).singleElement().asString().contains("index[eggs]", "left out");
        assertThat(retro.peels().get(1).objective()).isCloseTo(cut.objective(), within(1e-8));
        assertThat(retro.warnings()).singleElement().asString().startsWith("Peel to 2022: ");
    }

    @Test
    void aPeelDoesWithoutTheLastRecruitment() {
        Case untuned = Sardine.withVpa(Map.of("terminal_f", "average"));
        Case given = untuned.with(Map.of("vpa", Map.of("last_recruitment", 9000)));
        Retro.Peel peel = Retro.of(Assessment.fit(given), 1).peels().get(0);
        assertThat(Objects.requireNonNull(peel.series().get("recruitment")).in(2023))
                .isEqualTo(
                        fit(endingIn(untuned, 1995, 2023)).series("recruitment").in(2023));
        assertThat(peel.notes()).singleElement().asString().contains("last_recruitment");
    }

    @Test
    void aPeelThatIsBadInputIsFlaggedAndLeftOutOfRho() {
        Retro retro = Retro.of(Assessment.fit(Sardine.withCatch(2022, 0, 0)), 3);
        List<Retro.Peel> peels = retro.peels();
        assertThat(peels).extracting(Retro.Peel::converged).containsExactly(true, false, true);
        assertThat(retro.mohnRho().get("ssb")).isEqualTo((error(peels.get(0)) + error(peels.get(2))) / 2);
        assertThat(retro.converged()).isTrue();
        assertThat(retro.warnings()).hasSize(2).last().asString().contains("peel to 2022", "catch is 0");
    }

    @Test
    void aPeelThatDoesNotConvergeIsFlaggedAndLeftOutOfRho() {
        // Without its last two values, the index is a constant that b = 0 fits exactly.
        Case source = Sardine.CASE.with(Sardine.index("juveniles", "data", Sardine.series(2020, 9, 9, 9, 2, 30)));
        Retro retro = Retro.of(Assessment.fit(source), 2);
        assertThat(retro.peels()).extracting(Retro.Peel::converged).containsExactly(true, false);
        assertThat(retro.mohnRho().get("ssb")).isEqualTo(error(retro.peels().get(0)));
        assertThat(retro.warnings()).anyMatch(warning -> warning.startsWith("The peel to 2022 did not converge"));
    }

    @Test
    void aSurveyAYearPastTheCatchKeepsItsLeadInAPeel(@TempDir Path folder) throws IOException {
        Case sam = Case.load(Path.of("../data/sam/case.toml"));
        Retro.Peel peel = Retro.of(Assessment.fit(withCatchTo(2023, sam, folder)), 1)
                .peels()
                .get(0);
        FitResult cut = fit(endingIn(withCatchTo(2022, sam, folder), 1985, 2023));
        assertThat(peel.converged()).isTrue();
        assertThat(peel.objective()).isCloseTo(cut.objective(), within(1e-6));
    }

    @Test
    void whatEveryPeelSaysOfItsOwnLastYearIsOneWarning(@TempDir Path folder) throws IOException {
        Case lagging = withCatchTo(2023, Case.load(Path.of("../data/sam/case.toml")), folder);
        Retro retro = Retro.of(Assessment.fit(lagging), 3);
        assertThat(retro.peels().get(2).notes()).singleElement().asString().contains("no catch at age in 2021");
        assertThat(retro.warnings()).hasSize(2);
        assertThat(retro.warnings().get(1))
                .startsWith("Peels to 2021-2023: ")
                .contains("no catch at age in the peel's last year");
    }

    @Test
    void theResultDoesNotDependOnThreads() {
        Retro alone = Retro.of(Assessment.fit(Sardine.CASE, Options.defaults().withThreads(1)));
        Retro shared = Retro.of(Assessment.fit(Sardine.CASE, Options.defaults().withThreads(4)));
        assertThat(Json.write(shared)).isEqualTo(Json.write(alone));
    }

    @Test
    void noPeelsOrAsManyAsYearsAreRefused() {
        Assessment full = Assessment.fit(Sardine.CASE);
        assertThatThrownBy(() -> Retro.of(full, 0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Retro.of(full, 30)).hasMessageContaining("30 years");
    }

    private static Case withCatchTo(int lastYear, Case sam, Path folder) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("../data/sam/catch_at_age.csv"));
        Path file = Files.write(folder.resolve(lastYear + ".csv"), lines.subList(0, lastYear - 1985 + 2));
        return sam.with(Map.of("fleet", List.of(Map.of("name", "commercial", "catch_at_age", file.toString()))));
    }

    private static double error(Retro.Peel peel) {
        return Objects.requireNonNull(peel.relativeError().get("ssb"));
    }

    private static Case endingIn(Case source, int first, int last) {
        return source.with(Map.of("stock", Map.of("years", List.of(first, last))));
    }

    private static FitResult fit(Case source) {
        return Assessment.fit(source).result();
    }
}
