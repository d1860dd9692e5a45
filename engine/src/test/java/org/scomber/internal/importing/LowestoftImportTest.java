package org.scomber.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.FitResult;
import org.scomber.InputException;
import org.scomber.NewCase;

class LowestoftImportTest {
    @TempDir
    Path source;

    @TempDir
    Path out;

    @BeforeEach
    void writeTheStock() throws IOException {
        Gadoid.writeLowestoft(source, "gad_");
    }

    @ParameterizedTest
    @ValueSource(strings = {Gadoid.CONFIG, Gadoid.ADMB_CONFIG})
    void aConfigurationGivesTheFitOfTheCaseThatItDescribes(String config) throws IOException {
        FitResult wanted =
                Assessment.fit(Case.load(Gadoid.DATA.resolve("case.toml"))).result();

        NewCase imported = imported(config);

        FitResult found = Assessment.fit(imported.load()).result();
        assertThat(imported.notCarriedOver()).isEmpty();
        assertThat(found.objective()).isEqualTo(wanted.objective());
        assertThat(found.series("f").estimate()).isEqualTo(wanted.series("f").estimate());
        assertThat(imported.load().files()).allMatch(file -> file.startsWith(out));
    }

    @Test
    void aConfigurationPastItsLimitIsRefused() {
        assertThatThrownBy(() -> imported("#\n".repeat(1 << 19) + Gadoid.CONFIG))
                .hasMessageContainingAll("cfg", "limit of 1 MB");
    }

    static Stream<Arguments> settings() {
        return Stream.of(
                Arguments.of("$corFlag\n 2", "$corFlag\n 4", "rho_f = { fixed = 0.99 }"),
                Arguments.of(" 0 1 2 3 4 5 5", " 0 1 2 3 3 2 2", "groups = [\"1\", \"2\", \"3+6-7\", \"4-5\"]"),
                Arguments.of(" 1 0 0\n", " 1 1 0\n", "data = \"gad_survey.dat\"\nplus_group = true"),
                Arguments.of(" 0 1 2 2 2 -1", " 0 1 -1 -1 -1 -1", "\"q[trawl,3-5]\" = { fixed = 1.0 }"),
                Arguments.of("-1 -1 -1 -1 -1 -1 -1 # t", "0 -1 -1 -1 -1 -1 -1 # t", "\"b[trawl,2]\" = { fixed = 1.0 }"),
                Arguments.of(
                        "\"ID\" \"ID\"\n$keyCorObs\n NA NA NA NA NA NA\n NA NA NA NA",
                        "\"AR\" \"ID\"\n$keyCorObs\n NA NA NA NA NA NA\n 0 1 1 1",
                        "correlation_groups = [\"1\", \"2-4\"]"),
                Arguments.of(" -1 -1 0\n", " -1 -1 5\n", "measures = \"biomass\""),
                Arguments.of(
                        " 0\n$keyScaledYears\n$keyParScaledYA",
                        " 2\n$keyScaledYears\n1990 1991\n$keyParScaledYA\n0 0 0 0 0 0 0\n1 1 1 1 1 1 1",
                        "scaled_years = [1990, 1991]"));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void aSettingBecomesItsKey(String before, String after, String key) throws IOException {
        NewCase imported = imported(Gadoid.CONFIG.replace(before, after));

        assertThat(out.resolve("case.toml")).content().contains(key);
        assertThat(imported.notCarriedOver()).isEmpty();
        assertThat(imported.toFillIn()).isEmpty();
    }

    static Stream<Arguments> settingsWithoutAKey() {
        return Stream.of(
                Arguments.of("$corFlag\n 2", "$corFlag\n 3", "corFlag 3"),
                Arguments.of("$fracMixF\n 0", "$fracMixF\n 0.1", "fracMixF"),
                Arguments.of("$fracMixF\n 0", "$keyXtraSd\n 2 2000 1 0", "keyXtraSd"),
                Arguments.of("$fracMixF\n 0", "$obsLikelihoodFlag\n \"ALN\" \"LN\" \"LN\"", "obsLikelihoodFlag"),
                Arguments.of("\"ID\" \"ID\"\n", "\"US\" \"ID\"\n", "obsCorStruct US"),
                Arguments.of("Code\n 2", "Code\n 61", "stockRecruitmentModelCode 61"),
                Arguments.of("LogN\n 0", "LogN\n 1", "keyVarLogN"),
                Arguments.of(" 2 2 2 2 2 -1", " 1 1 1 1 1 -1", "keyVarObs: trawl shares a parameter with the catch"),
                Arguments.of("-1 -1 -1 -1 -1 -1 -1 # t", "0 0 0 0 0 -1 -1 # t", "keyQpow"),
                Arguments.of(" 0 1 2 3 4 5 5", " -1 0 1 2 3 4 4", "the catches at age 1"),
                Arguments.of(" -1 -1 0\n", " -1 -1 2\n", "keyBiomassTreat 2"));
    }

    @ParameterizedTest
    @MethodSource("settingsWithoutAKey")
    void aSettingWithoutAKeyIsListed(String before, String after, String listed) throws IOException {
        NewCase imported = imported(Gadoid.CONFIG.replace(before, after));

        assertThat(imported.notCarriedOver()).singleElement().asString().startsWith(listed);
        assertThat(out.resolve("case.toml")).content().contains("# - " + listed);
        assertThat(imported.toFillIn()).isEmpty();
    }

    @Test
    void surveysShareALabelOnlyIfTheirGroupsAgree() throws IOException {
        Files.writeString(source.resolve("gad_survey.dat"), "\n\n" + Gadoid.trawl("a \"b\"") + Gadoid.trawl("a \"b\""));

        NewCase imported = imported(Gadoid.CONFIG
                .replace(" 3 -1 -1 -1 -1 -1 -1\n$keyQpow", " 0 1 3 3 3 -1 -1\n$keyQpow")
                .replace(" 3 -1 -1 -1 -1 -1 -1", " 2 2 2 2 2 -1 -1"));

        assertThat(imported.toFillIn()).isEmpty();
        assertThat(imported.notCarriedOver()).singleElement().asString().startsWith("keyLogFpar: a_b_2 shares");
        assertThat(out.resolve("case.toml"))
                .content()
                .contains("sigma_label = \"a_b\"", "timing = 0.25")
                .doesNotContain("q_label");
    }

    @Test
    void aFileThatIsAbsentIsMarkedAndTheCaseSaysSo() throws IOException {
        Files.delete(source.resolve("gad_nm.dat"));
        Files.delete(source.resolve("gad_mo.txt"));

        NewCase imported = NewCase.imported(source, out);

        assertThat(imported.toFillIn()).hasSize(2);
        assertThatThrownBy(imported::load)
                .hasMessageContainingAll("stock.natural_mortality (line", "stock.maturity (line", "to be filled in");
    }

    @Test
    void surveyYearsBeyondTheStocksTablesAreLeftOutAndListed() throws IOException {
        Files.writeString(source.resolve("gad_survey.dat"), "\n\nlate\n2023 2025\n1 1 0 0\n1 1\n1 5\n1 6\n1 7\n");

        NewCase imported = NewCase.imported(source.resolve("gad_cn.dat"), out);

        assertThat(imported.notCarriedOver()).singleElement().asString().startsWith("survey years outside 1985-2024");
        assertThat(imported.toFillIn()).isEmpty();
    }

    @Test
    void aMalformedFileIsRefusedByLineAndItemAndNothingIsWritten() throws IOException {
        assertThatThrownBy(() -> imported(Gadoid.CONFIG.substring(0, Gadoid.CONFIG.indexOf(" 3 5"))))
                .hasMessageContainingAll("model.cfg, line 48", "$fbarRange");
        assertThatThrownBy(() -> imported(Gadoid.CONFIG.replace(" 0 1 2 3 4 5 5", " 0 1 2 3 4 5")))
                .hasMessageContainingAll("model.cfg, line 11", "keyLogFsta", "3 rows of 7");
        assertThatThrownBy(() -> imported(Gadoid.ADMB_CONFIG.replace("3 5\n", "")))
                .hasMessageContainingAll("model.cfg, line 10", "fbarRange");
        Files.write(
                source.resolve("gad_cn.dat"),
                Files.readAllLines(source.resolve("gad_cn.dat")).subList(0, 10));
        assertThatThrownBy(() -> imported(Gadoid.CONFIG)).hasMessageContainingAll("line 10", "the row for 1990");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void noFileIsReplacedButTheSourceFolderMayHoldTheCase() throws IOException {
        Files.writeString(out.resolve("gad_nm.dat"), "mine");
        byte[] catches = Files.readAllBytes(source.resolve("gad_cn.dat"));

        assertThatThrownBy(() -> NewCase.imported(source, out)).hasMessageContaining("gad_nm.dat: this already exists");
        assertThat(NewCase.imported(source, source).toFillIn()).isEmpty();

        assertThat(out.toFile().list()).containsExactly("gad_nm.dat");
        assertThat(source.resolve("gad_cn.dat")).hasBinaryContent(catches);
        Files.delete(source.resolve("gad_mo.txt"));
        assertThatThrownBy(() -> NewCase.imported(source, source.resolve("new/..")))
                .hasMessageContaining("case.toml: this already exists");
    }

    @Test
    void aFactThatFindsNoPlaceIsRefused() {
        for (NewCase.Facts facts : List.of(
                new NewCase.Facts(List.of(0.1, 0.2), Map.of(), null),
                new NewCase.Facts(List.of(), Map.of("egs", "ssb"), null),
                new NewCase.Facts(List.of(), Map.of("eggs", "spawners"), null),
                new NewCase.Facts(List.of(), Map.of(), "vpa"))) {
            assertThatThrownBy(() -> NewCase.imported(source, out, facts))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("--");
        }
    }

    private NewCase imported(String config) throws IOException {
        Files.writeString(source.resolve("model.cfg"), config);
        return NewCase.imported(source, out);
    }
}
