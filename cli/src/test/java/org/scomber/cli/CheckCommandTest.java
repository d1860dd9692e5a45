package org.scomber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scomber.Case;
import org.scomber.CaseSummary;

class CheckCommandTest {
    private static final String CASE = """
        model = "sam"
        title = "A small stock"

        [stock]
        years = [2001, 2005]
        ages = [1, 3]
        natural_mortality = 0.2
        weight = [1, 2, 3]
        maturity = [0, 0.5, 1]

        [[fleet]]
        name = "trawl"
        catch_at_age = "catch.csv"

        [[index]]
        data = "egg.csv"
        name = "egg"
        measures = "ssb"

        [parameters]
        "q[egg]" = { fixed = 2 }
        sigma_recruitment = { start = 0.6, lower = 0.1, upper = 5 }
        """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeCase() throws IOException {
        write("case.toml", CASE);
        write("catch.csv", "year,1,2,3\n2001,9,5,2\n2002,8,NA,3\n2003,7,6,2\n2004,9,4,1\n2005,8,5,2\n");
        write("egg.csv", "year,value\n2002,30\n2003,-999\n2004,25\n2005,28\n");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private int check(String... options) {
        String[] arguments = Stream.concat(
                        Stream.of("check", folder.resolve("case.toml").toString()), Stream.of(options))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    @Test
    void itShowsWhatWasReadAndWhatIsMissing() {
        assertThat(check()).isZero();
        assertThat(out.toString())
                .contains("A small stock", "sam, years 2001-2005, ages 1-3", "age 2 in 2002")
                .containsPattern("index egg +data +3 +2002, 2004-2005 +2001, 2003");
        assertThat(err.toString()).contains("warning:", "egg.csv", "2003");
    }

    @Test
    void theSummaryHoldsTheTablesSourcesAndParameters() {
        CaseSummary summary = CaseSummary.of(Case.load(folder.resolve("case.toml")));
        assertThat(summary.tables())
                .extracting(CaseSummary.Table::key)
                .containsExactlyInAnyOrder("fleet[trawl].catch_at_age", "index[egg].data");
        assertThat(summary.sources())
                .contains(new CaseSummary.Data(
                        "fleet",
                        "trawl",
                        "catch_at_age",
                        14,
                        List.of(2001, 2002, 2003, 2004, 2005),
                        List.of(),
                        Map.of(2002, List.of(2))));
        assertThat(summary.parameters()).containsEntry("q[egg]", new CaseSummary.Parameter(null, null, null, 2.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "measures =|mesures =|index[egg].mesures (line 18): this key is unknown|Did you mean measures?",
                "\"ssb\"|\"sbb\"|index[egg].measures (line 18)|Did you mean \"ssb\"?",
                "\"sam\"|\"SAM\"|model (line 1)|Did you mean \"sam\"?",
                "model =|modle =|modle (line 1)|Did you mean model?",
                "years =|yaers =|stock.yaers (line 5)|Did you mean years?",
                "[stock]|[stok]|stok (line 4)|Did you mean stock?",
                "[[fleet]]|[[fleets]]|fleets|Did you mean fleet?",
                "q[egg]|q[eggs]|(line 21): this case has no such parameter|Did you mean q[egg]?",
                "egg.csv|eg.csv|index[egg].data (line 16): there is no such file|Did you mean egg.csv?",
                "\"egg.csv\"|{ file = \"egg.csv\", shet = \"a\" }|data.shet (line 16)|Did you mean sheet?",
                "0.5, 1]|50, 1]|stock.maturity (line 9): the value is 50|between 0 and 1",
                "start = 0.6|start = 6|sigma_recruitment.start (line 22)|outside the bounds",
                "fixed = 2|fixed = -2|q[egg].fixed (line 21)|fixed at -2",
                "= 0.2|= 0,2|case.toml, line 7|decimal point",
                "\"catch.csv\"|\"data\\catch.csv\"|case.toml, line 13|/ in place of",
                "\"trawl\"|“trawl”|case.toml, line 12|as plain ones",
                "\"trawl\"|7|fleet[7].name (line 12)|Put quotes around it",
                "ages = [1, 3]|ages = [1, 4]|catch.csv, header|there is no column 4",
                "2001, 2005|1, 900000|stock.years (line 5)|limit"
            })
    void aSlipInTheCaseExitsTwoWithItsPlaceAndItsFix(String right, String wrong, String place, String fix)
            throws IOException {
        write("case.toml", CASE.replace(right, wrong));
        assertThat(check()).isEqualTo(2);
        assertThat(err.toString()).contains(place, fix).doesNotContain("Exception");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void allFaultsAreReportedAtOnce() throws IOException {
        write("case.toml", CASE.replace("title", "titel").replace("= 0.2", "= -0.2"));
        write("catch.csv", "year,1,2,3\n2001,9,x,2\n2002,8,y,3\n");
        write("egg.csv", "year,value\n2002,30\n2002,31\n");
        assertThat(check()).isEqualTo(2);
        assertThat(err.toString())
                .contains("titel", "natural_mortality (line 7)", "\"x\"", "\"y\"", "egg.csv, row 3 (year 2002)");
    }

    @Test
    void oneFileOfManyFaultsDoesNotHideAnother() throws IOException {
        write("catch.csv", "year,1,2,3\n" + "200x,1,1,1\n".repeat(300));
        write("egg.csv", "year,value\n2002,thirty\n");
        assertThat(check()).isEqualTo(2);
        assertThat(err.toString()).contains("there are more faults", "\"thirty\"");
        assertThat(err.toString().lines()).hasSizeLessThan(70);
    }

    @Test
    void aCycleOfExtendsIsSpeltOut() throws IOException {
        write("case.toml", "extends = 'base.toml'");
        write("base.toml", "\nextends = './case.toml'");
        assertThat(check()).isEqualTo(2);
        assertThat(err.toString()).contains("base.toml, extends (line 2): the cases form a cycle", "case.toml extends");
    }

    @Test
    void aFaultNamesTheFileThatGaveTheKeyAndANewFileReplacesAWholeTable() throws IOException {
        write("base.toml", CASE.replace("= 0.2", "= -0.2").replace("\"egg.csv\"", "{ file = 'a.xlsx', sheet = 'b' }"));
        write("case.toml", "extends = 'base.toml'\n[[index]]\nname = 'egg'\ndata = { file = 'egg.csv' }");
        assertThat(check()).isEqualTo(2);
        assertThat(err.toString())
                .contains("base.toml, stock.natural_mortality (line 7)")
                .doesNotContain("sheet");
    }

    @ParameterizedTest
    @CsvSource({"windows-31j, 産卵表", "x-windows-949, 산란량", "windows-1252, Æg", "x-UTF-16LE-BOM, Икра"})
    void aCaseFromWindowsKeepsItsNames(String encoding, String name) throws IOException {
        Files.move(
                folder.resolve("egg.csv"),
                Files.createDirectory(folder.resolve("in")).resolve("e.csv"));
        String text =
                CASE.replace("\"egg.csv\"", "'in\\e.csv'").replace("egg", name).replace("\n", "\r\n");
        Files.writeString(folder.resolve("case.toml"), text, Charset.forName(encoding));
        assertThat(check("--json")).isZero();
        assertThat(out.toString()).contains("\"q[" + name + "]\":{\"fixed\":2.0}");
        assertThat(err.toString().contains("code page")).isEqualTo(encoding.contains("windows"));
    }

    @Test
    void aPathMayBeInAnyScriptWithItsAccentsStoredEitherWay() throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "The launcher gives Java a UTF-8 locale");
        Files.move(folder.resolve("egg.csv"), folder.resolve("卵 e\u0301.csv"));
        write("case.toml", CASE.replace("egg.csv", "卵 \u00E9.csv"));
        assertThat(check()).isZero();
    }

    @Test
    void anOutputNeverReplacesAnInputEvenThroughALink() throws IOException {
        Path input = Files.move(folder.resolve("egg.csv"), folder.resolve("result.json"));
        String before = Files.readString(input);
        write("case.toml", CASE.replace("egg.csv", "result.json"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
        for (Path way : List.of(folder, link, folder.resolve("new/.."))) {
            assertThat(check("--out", way.toString())).isEqualTo(2);
            assertThat(input).hasContent(before);
        }
        assertThat(err.toString()).contains("would replace the input");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void aFolderThatCannotBeWrittenIsFoundBeforeTheCaseIsRead() throws IOException {
        write("case.toml", "not a case");
        assertThat(check("--out", folder.resolve("egg.csv/results").toString())).isEqualTo(2);
        assertThat(err.toString()).contains("egg.csv is not a folder").doesNotContain("TOML");
    }

    @Test
    void badInputLeavesNoFolderBehind() throws IOException {
        write("case.toml", "not a case");
        assertThat(check("--out", folder.resolve("results").toString())).isEqualTo(2);
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Test
    void textInATableOfResultsIsNeverAFormula() {
        assertThat(Sheet.line("=1+1", -2.5, Double.NaN, "a,b")).isEqualTo("'=1+1,-2.5,,\"a,b\"\n");
    }

    @Test
    void wideCharactersKeepColumnsInLine() {
        assertThat(new TextTable("name", "x").row("卵卵", 0.5).toString()).isEqualTo("  name       x\n  卵卵  0.5000\n");
    }
}
