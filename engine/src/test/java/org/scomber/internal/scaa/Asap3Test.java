package org.scomber.internal.scaa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scomber.Case;
import org.scomber.Evaluator;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.TextFiles;

class Asap3Test {
    private static final String TEXT = TextFiles.read(Flatfish.VARIANTS.resolve("flatfish.dat"));
    private static final List<String> LINES = TEXT.lines().toList();

    /** The number, from 1, of a row under a comment. */
    private static int line(String comment, int row) {
        return LINES.indexOf("# " + comment) + 1 + row;
    }

    private static String withLine(int number, String text) {
        List<String> lines = new ArrayList<>(LINES);
        lines.set(number - 1, text);
        return String.join("\n", lines);
    }

    private static Case load(Path folder, String text, Map<String, ?> more) throws IOException {
        Files.writeString(folder.resolve("stock.dat"), text);
        Map<String, Object> keys = new HashMap<>(more);
        keys.putAll(Map.of("model", "scaa", "asap3", "stock.dat"));
        return Case.of(keys, folder);
    }

    private static Map<String, Double> starts(Case source) {
        return Evaluator.of(source, Options.defaults()).start();
    }

    private static void assertMalformed(String text, int line, String item) {
        assertThatThrownBy(() -> Asap3File.read(text, "stock.dat"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("stock.dat, line " + line + ":", item);
    }

    @Test
    void commentsAndLineBreaksMakeNoDifference(@TempDir Path folder) throws IOException {
        Map<String, Double> plain = starts(load(folder, TEXT, Map.of()));
        assertThat(starts(load(folder, TEXT.replaceAll("#.*\n", "").replace('\n', '\t'), Map.of())))
                .isEqualTo(plain);
        assertThat(starts(load(folder, TEXT.replaceAll("#.*\n", "").replace(" ", "# 1 note\r\n"), Map.of())))
                .isEqualTo(plain);
    }

    @Test
    void aFileThatIsCutShortNamesTheLineAndTheItem() {
        int last = line("catch of fleet 2", 4);
        assertMalformed(String.join("\n", LINES.subList(0, last)), last, "the catch of fleet2 in 1999");
        assertMalformed("", 1, "the number of years");
    }

    @Test
    void aWrongItemNamesItsLineAndWhatWasExpected() {
        assertMalformed(withLine(line("maturity", 2), "0 O.15"), line("maturity", 2), "maturity in 1996");
        assertMalformed(
                withLine(line("block forms", 1), "2 4 1"), line("block forms", 1), "form of selectivity block 2");
        assertMalformed(withLine(line("last ages", 1), "9 0 8"), line("last ages", 1), "the last age of index 1");
        int pointers = line("weight pointers", 1);
        assertMalformed(withLine(pointers, "3 1 1 1 1 1 2 1"), pointers, "the catch weight matrix of fleet 1");
    }

    @Test
    void aNumberOrARowTooManyOrTooFewInAnIndexIsFoundAtTheNextYear() {
        int row = line("index 1", 3);
        String text = LINES.get(row - 1);
        assertMalformed(withLine(row, text + " 7"), row, "here 1998");
        assertMalformed(withLine(row, text.substring(0, text.lastIndexOf(' '))), row + 1, "here 1998");
        assertMalformed(withLine(row, ""), row + 1, "here 1997");
    }

    @Test
    void whatTheModelLacksIsRefusedUntilTheCaseReplacesIt(@TempDir Path folder) throws IOException {
        String doubled = withLine(line("block forms", 1), "3 2 1");
        assertThatThrownBy(() -> load(folder, doubled, Map.of())).hasMessageContainingAll("fleet1", "double logistic");
        assertThat(starts(load(folder, doubled, Flatfish.fleet("fleet1", Map.of("selectivity", "logistic")))))
                .containsKeys("a50[fleet1]", "spread[fleet1]");

        String linked = withLine(line("linked fleets", 1), "1 1 -1");
        assertThatThrownBy(() -> load(folder, linked, Map.of())).hasMessageContainingAll("index1", "linked");
        assertThat(starts(load(folder, linked, Flatfish.index("index1", Map.of("use", false)))))
                .doesNotContainKey("q[index1]");

        String averaged = withLine(line("months", 1), "-1 -1 4");
        assertThatThrownBy(() -> load(folder, averaged, Map.of())).hasMessageContainingAll("index1", "month below 1");
        assertThat(starts(load(folder, averaged, Flatfish.index("index1", Map.of("timing", 0.5)))))
                .containsKey("q[index1]");
        assertThat(Asap3File.read(averaged, "stock.dat").toReplace())
                .singleElement()
                .asString()
                .contains("index1", "timing");
    }

    @Test
    void gapsAndDiscardsAreWarnedOfWithTheFileAndYear(@TempDir Path folder) throws IOException {
        assertThat(load(folder, TEXT, Map.of()).warnings())
                .allMatch(text -> text.contains("stock.dat"))
                .anyMatch(text -> text.contains("discards in 2003"))
                .anyMatch(text -> text.contains("fleet1") && text.contains("negative in 1999"))
                .anyMatch(text -> text.contains("fleet2") && text.contains("the yield is 0 in 2000"))
                .anyMatch(text -> text.contains("index1") && text.contains("0 or less in 2005-2006"))
                .anyMatch(text -> text.contains("index1") && text.contains("no sample_size above 0 in 2008"))
                .anyMatch(text -> text.contains("index1") && text.contains("two ages have fish in 2009"));
    }

    @Test
    void settingsThatAreNotCarriedOverAreListed() {
        Asap3File file = Asap3File.read(TEXT, "stock.dat");
        assertThat(file.notCarriedOver())
                .contains("fleet1: discards in 2003", "index2: the selectivity of a linked fleet")
                .anyMatch(setting -> setting.contains("lambdas of indices"));
        assertThat(file.toReplace()).isEmpty();
    }

    /** A line is cut off with all that follows, or one of its numbers is replaced. The file's case is then read whole. */
    @Property(tries = 400, seed = "1")
    void aDamagedFileIsReadOrIsAnInputError(
            @ForAll("lines") int number, @ForAll @IntRange(max = 11) int position, @ForAll("damage") String damage) {
        List<String> words = new ArrayList<>(Arrays.asList(LINES.get(number - 1).split(" ", -1)));
        words.set(position % words.size(), damage);
        String text = damage.equals("cut")
                ? String.join("\n", LINES.subList(0, number - 1))
                : withLine(number, String.join(" ", words));
        try {
            Map<String, Object> keys = Asap3File.read(text, "stock.dat").keys();
            Definition read = new Definition(
                    Document.of(Map.of("model", "scaa"), "case", Path.of("")).over(keys, "stock.dat"));
            assertThat(read.specification().ages().count()).isEqualTo(8);
        } catch (InputException refused) {
            assertThat(refused.getMessage()).contains("stock.dat").doesNotContain("NaN");
        }
    }

    /** Most lines are rows of data, so the first under each comment, which are settings, get half of the draws. */
    @Provide
    Arbitrary<Integer> lines() {
        List<Integer> settings = new ArrayList<>();
        for (int i = 1; i < LINES.size(); i++) {
            if (LINES.get(i - 1).startsWith("#")) {
                settings.add(i + 1);
            }
        }
        return Arbitraries.oneOf(
                Arbitraries.of(settings),
                Arbitraries.integers().between(1, LINES.size()).withDistribution(RandomDistribution.uniform()));
    }

    @Provide
    Arbitrary<String> damage() {
        return Arbitraries.of(
                "cut", "", "1 1", "0", "-1", "-999", "0.5", "3", "999", "1e300", "1e-300", "1e999", "NA", "x", "#");
    }
}
