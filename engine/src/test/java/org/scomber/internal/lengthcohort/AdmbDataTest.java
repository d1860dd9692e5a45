package org.scomber.internal.lengthcohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.scomber.AdmbFiles;
import org.scomber.Case;
import org.scomber.Evaluator;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.input.Document;

class AdmbDataTest {
    private static final Path FILE = Path.of("../data/length-cohort/case.toml");
    private static final Case EXAMPLE = Case.load(FILE);
    private static final String DAT = AdmbFiles.dat(EXAMPLE);
    private static final String PIN = AdmbFiles.pin(EXAMPLE);
    private static final AdmbParameters PARAMETERS =
            new AdmbParameters((LengthCohortCase) new Definition(Document.load(FILE)).specification());
    private static final List<String> DAMAGE =
            List.of("", "-1", "0", "1 1", "2.5", "1e300", "1e999", "NaN", "1,5", "x", "#");
    /** One length-weight curve, and no maturity. */
    private static final String SMALL = """
        2 3 3   # ages, bins, years
        2001 100 4
        2002 120 5
        2003 90 3
        2
        20 25 30
        5 9 1
        4 8 2.5
        21 4
        0.003 3.4
        0.2 0.5 1 10
        3.5
        """;

    @Test
    void aFileWithOneCurveIsReadByPositionWithGramsAsTonnes() {
        AdmbData data = AdmbData.read(SMALL, "small.dat");
        assertThat(data.cpue()).containsExactly(4, 5, 3);
        assertThat(data.counts()).isDeepEqualTo(new double[][] {{5, 9, 1}, {4, 8, 2.5}});
        assertThat(data.biology().a()).containsExactly(3e-9, 3e-9, 3e-9);
        assertThat(data.biology().lInf()).isCloseTo(33.11545195869231, within(1e-12));
        assertThat(data.biology().maturity()).isNull();
        assertThat(data.prior()).isEqualTo(new Prior(0.2, 0.5));
        assertThat(data.yieldWeight()).isEqualTo(10);
    }

    @Test
    void aCaseThatGoesThroughAFileKeepsItsObjective() {
        Case yearly = EXAMPLE.with(Map.of(
                "stock", Map.of("length_weight", "../../engine/src/test/resources/length-cohort/length_weight.csv")));
        for (Case source : List.of(EXAMPLE, yearly)) {
            Case back = Case.of(AdmbData.read(AdmbFiles.dat(source), "a.dat").caseKeys("commercial"), Path.of(""));
            assertThat(objective(back)).isCloseTo(objective(source), within(1e-8));
        }
    }

    private static double objective(Case source) {
        return Evaluator.of(source, Options.defaults())
                .evaluate(PARAMETERS.read(PIN, "a.pin"), "a.pin")
                .objective();
    }

    @Test
    void aFaultNamesItsLineAndTheItemThatWasExpected() {
        assertThatThrownBy(() -> AdmbData.read(SMALL.replace("4 8", "4 -8"), "a.dat"))
                .hasMessageContainingAll("a.dat, line 8", "the count of bin 2 in 2003");
        assertThatThrownBy(() -> AdmbData.read(SMALL.replace("120 5", "120"), "a.dat"))
                .hasMessageContainingAll("a.dat, line 4", "the year 2003");
        assertThatThrownBy(() -> AdmbData.read(SMALL.replace("3.5\n", ""), "a.dat"))
                .hasMessageContainingAll("a.dat, line 11", "ends before log l_inf");
        assertThatThrownBy(() -> PARAMETERS.read(PIN + "1\n", "a.pin"))
                .hasMessageContainingAll("a.pin, line 15", "more than 31 values");
    }

    /** The maturity curve at its end is optional. */
    @Test
    void aFileThatIsCutAfterAnyOtherNumberIsRefused() {
        List<String> words = words(DAT);
        for (int kept = 0; kept < words.size(); kept++) {
            String cut = String.join("\n", words.subList(0, kept));
            if (kept != words.size() - 2) {
                assertThatThrownBy(() -> AdmbData.read(cut, "a.dat"))
                        .as("cut after %d numbers", kept)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("a.dat, line ");
            }
        }
    }

    @Property(seed = "1", tries = 400)
    void aDamagedFileIsReadOrRefusedByLine(
            @ForAll @IntRange(max = 5000) int position, @ForAll @IntRange(max = 10) int damage) {
        assertReadOrRefused(
                DAT,
                position,
                DAMAGE.get(damage),
                text -> AdmbData.read(text, "a").caseKeys("fleet"));
        assertReadOrRefused(
                SMALL,
                position,
                DAMAGE.get(damage),
                text -> AdmbData.read(text, "a").text());
        assertReadOrRefused(PIN, position, DAMAGE.get(damage), text -> PARAMETERS.read(text, "a"));
    }

    private static void assertReadOrRefused(String file, int position, String damage, Consumer<String> reader) {
        List<String> words = words(file);
        int at = position % words.size();
        words.set(at, damage);
        boolean isNumber = damage.matches("-1|0|2.5|1e300");
        try {
            reader.accept(String.join("\n", words));
            assertThat(isNumber)
                    .as("\"%s\" as word %d was accepted", damage, at)
                    .isTrue();
        } catch (InputException e) {
            assertThat(e.getMessage()).containsPattern("a, line \\d+").containsPattern("Expected|ends before");
        }
    }

    private static List<String> words(String file) {
        return new ArrayList<>(List.of(file.replaceAll("#.*", "").strip().split("\\s+", -1)));
    }
}
