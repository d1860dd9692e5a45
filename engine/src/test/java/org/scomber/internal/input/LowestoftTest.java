package org.scomber.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowestoftTest {
    static final String SURVEYS = """
        Tuning data
        102
        Første tokt (1B)\t\t
        1990 1991
        1 1 0.25 0.75
        2 3
        2 10 30 99 # surplus
        0 5 5

        eggs
        1991 1991
        1 1 0 0
        -1 -1
        4 10
        """;

    private final Scratch files = new Scratch();

    @AfterEach
    void removeFiles() {
        files.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1/1 2 7/ /3\t4 # note|1|2|3|4",
                "1/1,5 2/3 4e+05|1.5|2|3|400000",
                "1/1, 2,/3, 4,|1|2|3|4",
                "2/1 2|1|2|1|2",
                "3/0.2|0.2|0.2|0.2|0.2",
                "5/1/3|1|1|3|3"
            })
    void eachLayoutFillsTheTable(String rows, double a, double b, double c, double d) {
        files.write("CN.DAT", ("Catch/1 2/ 1990 1991 /0 1/" + rows).replace("/", "\r\n"));
        assertThat(files.grid("'CN.DAT'").cells()).isEqualTo(new double[][] {{a, b}, {c, d}});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1990 1991/0 1/1/1 2|line 6: the file ends|the row for 1991, with ages 0-1",
                "1990 1991/0 1/1/1 2/3|line 7: the line has 1 of its 2 numbers|the row for 1991",
                "1990 1991/0 1/1/1 2d/3 x|line 6: \"2d\" is not a number|line 7: \"x\"",
                "1991 1990|line 3: 1991 and 1990 are not|the first and last year",
                "1990 1991/0.5 1|line 4|the first and last age",
                "1990 1991/0 1/4|line 5: the code is 4|1, 2, 3 or 5",
                "1 900000/0 1/3/1|line 3|more years than the limit of 2,000",
                "1990 1991/0 900000/3/1|line 4|more ages than the limit of 200"
            })
    void aMalformedFileNamesTheLineAndTheItem(String rows, String place, String item) {
        files.write("cn.dat", ("Catch/1 2/" + rows).replace('/', '\n'));
        assertThatThrownBy(() -> files.grid("'cn.dat'")).hasMessageContainingAll("cn.dat", place, item);
    }

    @Test
    void rowsPastTheLastYearAreWarnedOf() {
        files.write("cn.dat", "Catch\n1 2\n1990 1990\n0 0\n1\n5\n6\n");
        assertThat(files.warnings("'cn.dat'")).singleElement().asString().contains("line 6", "not read");
    }

    @Test
    void aSurveyFileListsItsBlocksAsValueOverEffort() {
        Findings findings = new Findings();
        List<Lowestoft.Survey> surveys = Lowestoft.surveys(files.write("s.dat", SURVEYS), findings);
        assertThat(surveys).extracting(Lowestoft.Survey::title).containsExactly("Første tokt (1B)", "eggs");
        Grid first = surveys.get(0).grid();
        assertThat(first.cells()).isEqualTo(new double[][] {{5, 15}, {Double.NaN, Double.NaN}});
        assertThat(first.timing()).isEqualTo(0.5);
        assertThat(surveys.get(1).grid().columns()).containsExactly("value");
        assertThat(findings.warnings()).singleElement().asString().contains("no effort above 0 in 1991");
    }

    @Test
    void aSurveyIsFoundByItsTitleInACodePage() {
        files.write("s.dat", SURVEYS.getBytes(Charset.forName("windows-1252")));
        assertThat(files.index(Tables.CONTRACT, "data = 's.dat'\nsurvey = 'Første tokt (1B)'")
                        .bins())
                .containsExactly(2, 3);
        assertThatThrownBy(() -> files.index(Tables.CONTRACT, "data = 's.dat'\nsurvey = 'egg'"))
                .hasMessageContaining("Did you mean eggs?");
    }

    @Test
    void aBlockWithMoreRowsThanYearsIsAFault() {
        files.write("s.dat", SURVEYS.replace("1990 1991", "1990 1990"));
        assertThatThrownBy(() -> files.index(Tables.CONTRACT, "data = 's.dat'\nsurvey = 'Første tokt (1B)'"))
                .hasMessageContainingAll("line 8: this is a row of numbers", "check the years of the one above");
    }

    @Test
    void aNumberStreamKnowsItsLineAndTheItemExpected() {
        NumberStream stream = new NumberStream("# years\n2 # 3\n1.5e1\n\n4#x\n5 1d", "a.dat");
        assertThat(stream.integer("the number of years", 1, 10)).isEqualTo(2);
        assertThat(stream.matrix(1, 3, "the weights")).isEqualTo(new double[][] {{15, 4, 5}});
        assertThatThrownBy(() -> stream.number("the catch"))
                .hasMessageContainingAll("a.dat, line 6: \"1d\" is not a number", "Expected the catch");
        assertThatThrownBy(() -> stream.number("the effort")).hasMessageContaining("ends before the effort");
        assertThatThrownBy(() -> new NumberStream("2.5", "a.dat").integer("the ages", 1, 9))
                .hasMessageContaining("a whole number from 1 to 9");
    }
}
