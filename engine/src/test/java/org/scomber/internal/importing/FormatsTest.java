package org.scomber.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scomber.AdmbFiles;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.NewCase;
import org.scomber.NewCase.Facts;
import org.scomber.internal.fit.Family;

class FormatsTest {
    private static final String HEADER = "label,fleet,age,year,value\n";

    @TempDir
    Path source;

    @TempDir
    Path out;

    @Test
    void aLongTableGivesTheFitOfTheCaseThatItWasMadeFrom() throws IOException {
        Facts facts = new Facts(List.of(0.5, 0.3, 0.2, 0.2, 0.2, 0.2, 0.2), Map.of("eggs", "ssb"), null);
        Path file = write(
                "all.csv",
                HEADER
                        + Gadoid.longRows("catch_at_age.csv", "catch-at-age", "north", 0.5)
                        + Gadoid.longRows("catch_at_age.csv", "catch-at-age", "south", 0.5)
                        + Gadoid.longRows("weight.csv", "weight-at-age", "all", 1)
                        + Gadoid.longRows("index_trawl.csv", "abundance_index", "trawl", 1)
                        + Gadoid.longRows("index_eggs.csv", "abundance_index", "eggs", 1)
                        + "effort,north,NA,2000,3\n");

        NewCase imported = NewCase.imported(file, out, facts);

        assertThat(imported.notCarriedOver()).hasSize(2).first().asString().contains("effort");
        assertThat(imported.toFillIn()).singleElement().asString().startsWith("stock.maturity");
        Path completed = Files.writeString(out.resolve("completed.toml"), """
            extends = "case.toml"
            stock = { maturity = [0, 0.2, 0.65, 0.95, 1, 1, 1] }
            fleet = [{ name = "commercial", sigma_groups = ["1", "2-7"] }]
            index = [{ name = "trawl", timing = 0.25, q_groups = ["1", "2", "3-5"] }]
            recruitment = { form = "beverton-holt" }
            """);
        assertThat(objective(Case.load(completed))).isEqualTo(objective(Case.load(Gadoid.DATA.resolve("case.toml"))));
    }

    @Test
    void whatALongTableLeavesOpenIsMarked() throws IOException {
        Path file = write(
                "all.csv",
                HEADER
                        + Gadoid.longRows("catch_at_age.csv", "catch-at-age", "all", 1)
                        + Gadoid.longRows("weight.csv", "weight-at-age", "north", 1)
                        + Gadoid.longRows("weight.csv", "weight-at-age", "south", 2)
                        + Gadoid.longRows("weight.csv", "maturity-at-age", "all", 0.1)
                        + Gadoid.longRows("index_trawl.csv", "abundance_index", "trawl", 1));

        NewCase imported = NewCase.imported(file, out, new Facts(List.of(), Map.of(), "vpa"));

        assertThat(imported.toFillIn()).hasSize(7).anyMatch(item -> item.contains("weight_south.csv"));
        assertThatThrownBy(imported::load)
                .hasMessageContainingAll("stock.natural_mortality", "stock.weight", "to be filled in");
        assertThat(out.resolve("case.toml")).content().contains("name = \"trawl_5\"", "ages = [5, 5]");
    }

    @Test
    void aRepeatedOrUndatedRowOfALongTableIsRefused() throws IOException {
        Path file = write("all.csv", HEADER + "catch-at-age,a,1,2000,5\n".repeat(2) + "catch-at-age,a,2,,5\n");

        assertThatThrownBy(() -> NewCase.imported(file, out))
                .hasMessageContainingAll("row 3: an earlier row", "row 4: the year is missing");
    }

    @Test
    void frasyrsFilesAreKnownByTheirNamesAndAForecastYearIsLeftOut() throws IOException {
        String years = "\"\",X2001,X2002,X2003,X2004,X2005,X2006\n";
        write("ex_caa.csv", years + "0,50,60,55,70,65,0\n1,30,35,40,38,45,0\n2,20,22,25,28,27,0\n");
        write("ex_waa.csv", years + "0,1,1,1,1,1,1\n1,2,2,2,2,2,2\n2,3,3,3,3,3,3\n");
        write("ex_waa.catch.csv", "unused");
        write("ex_maa.csv", "Year,2001\n0,0\n1,1\n2,1\n");
        write("ex_M.csv", years + "0,.4,.4,.4,.4,.4,.4\n1,.4,.4,.4,.4,.4,.4\n2,.4,.4,.4,.4,.4,.4\n");
        write("ex_index.csv", years + "\"1\",NA,3,4,5,4,NA\n\"egg survey\",2,3,2,NA,4,NA\n");

        NewCase imported = NewCase.imported(
                source, out, new Facts(List.of(), Map.of("1", "numbers:0", "egg_survey", "ssb"), null));

        assertThat(imported.format()).isEqualTo("frasyr");
        assertThat(imported.toFillIn()).isEmpty();
        assertThat(imported.notCarriedOver()).contains("ex_waa.catch.csv: this file is not used");
        assertThat(out.resolve("case.toml"))
                .content()
                .contains("years = [2001, 2005]", "mortality = \"ex_M.csv\"", "ages = [0, 0]", "row = \"egg survey\"")
                .contains("maturity = [0.0, 1.0, 1.0]");
        write("ex_waa.csv", years + "0,1,1,1,1,1,1\n1,2,2,2,2,2,2\n2,3,3");
        assertThatThrownBy(() -> NewCase.imported(source, out)).hasMessageContainingAll("ex_waa.csv", "row 4");
    }

    @Test
    void anAsap3FileIsKnownWithoutItsComments() throws IOException {
        String text = Files.readString(Path.of("src/test/resources/scaa/flatfish.dat"));
        write("flat.DAT", text.replaceAll("(?i)asap", ""));

        NewCase imported = NewCase.imported(source, out);

        assertThat(imported.files()).containsExactly("case.toml", "flat.DAT");
        assertThat(imported.notCarriedOver()).anyMatch(item -> item.contains("lambdas"));
        assertThat(objective(imported.load()))
                .isEqualTo(objective(Case.load(Path.of("src/test/resources/scaa/asap3.toml"))));
    }

    @Test
    void anAdmbFileGivesTheFitOfTheCaseThatWroteIt() throws IOException {
        Case example = Case.load(Path.of("../data/length-cohort/case.toml"));

        NewCase imported = NewCase.imported(write("mackerel.dat", AdmbFiles.dat(example)), out);

        assertThat(imported.model()).isEqualTo("length-cohort");
        assertThat(objective(imported.load())).isCloseTo(objective(example), within(1e-6));
    }

    @Test
    void anUnknownFormatIsRefusedWithThoseThatAreKnown() throws IOException {
        Path file = write("notes.dat", "Nothing to fit");

        assertThatThrownBy(() -> NewCase.imported(file, out)).hasMessageContainingAll("notes.dat", "Lowestoft");
        assertThatThrownBy(() -> NewCase.imported(source, out)).hasMessageContaining("no file here");
        assertThatThrownBy(() -> NewCase.imported(source.resolve("gone"), out)).hasMessageContaining("no such file");
    }

    @ParameterizedTest
    @EnumSource
    void anExampleIsTheCaseOfItsFamilyWithAllItsTables(Family family) {
        Path data = Path.of("../data", family.key());

        NewCase example = NewCase.example(family.key(), out);

        assertThat(example.load().model()).isEqualTo(family.key());
        assertThat(example.files()).containsExactlyInAnyOrder(data.toFile().list());
        example.files().forEach(name -> assertThat(out.resolve(name)).hasSameTextualContentAs(data.resolve(name)));
        assertThatThrownBy(() -> NewCase.example(family.key(), out)).hasMessageContaining("already exists");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(source.resolve(name), text);
    }

    private static double objective(Case source) {
        return Assessment.fit(source).result().objective();
    }
}
