package org.scomber.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.InputException;

class TableFormsTest {
    private final Scratch files = new Scratch();

    @AfterEach
    void removeFiles() {
        files.close();
    }

    private static void assertIsTheCleanTable(Grid grid) {
        assertThat(grid.rows()).containsExactly(1990, 1991);
        assertThat(grid.columns()).containsExactly("5", "6");
        assertThat(grid.cells()).isEqualTo(new double[][] {{1200, 0.5}, {Double.NaN, 1234567.25}});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,5,6\n1990,1200,0.5\n1991,NA,1234567.25\n",
                "\uFEFFyear,5,6\r\n1990,1.2E+03,.5\r1991,,1234567.25",
                "Year;5;6\n1990;1200;0,5\n1991;;1234567,25\n",
                "year;5;6\n1990;1.200;0,5\n1991;;1.234.567,25\n",
                "year;5;6\n1990;1\u00A0200;0,5\n1991;#N/A;1 234 567,25\n",
                "year\t5\t6\n1990\t1'200\t0.5\n1991\t\t1,234,567.25\n",
                "\"year\",\"5\",\"6\"\n\"1990\",\"1,200\",\"0.5\"\n\"1991\",\"\",\"1,234,567.25\"\n",
                " YEAR , 5 , 6 \n 1990 , \"1200\" , 0.5 \n 1991 , n/a , 1234567.25 \n",
                "Catch; all gears, 1990\n"
                        + "Year,2024\n\n"
                        + "# the 5\" mesh\n"
                        + ",year,5,,6,\n"
                        + ",1991,,,1234567.25,\n"
                        + ",,,\n"
                        + ",1990,1200,,0.5,\n",
                "year ; 5 ; 6\n1990 ; 1 200 ; 0,5\n1991 ; ; 1 234 567,25\n",
                "sep=;\nyear;Age 5;Age 6+\n1990;1200;0.5\n1991;NA;1234567.25\n",
                "\"\",\"year\",\"X5\",\"X6.\"\n\"1\",1990,1200,0.5\n\"2\",1991,NA,1234567.25\n",
                "\"\",\"5\",\"6+\"\n\"1990\",1200,0.5\n\"1991\",NA,1234567.25\n",
                "\"year\" \"X5\" \"X6\"\n\"1\" 1990 1200 0.5\n\"2\" 1991 NA 1234567.25\n",
                "5\t6\n1990\t1200\t0.5\n1991\tNA\t1234567.25\n",
                "Jahr,6,5\n1990.0,0.5,1200\n1991.0,1234567.25,\n",
                "年,５歳,６歳以上\n1990年,１２００,0.5\n1991年,,1234567.25\n",
                "Year,Age,\n,5,6\n1990,1200,0.5\n1991,,1234567.25\nTotal,1200,1234567.75\n",
                "age,5,6\n1990,1200,0.5\n1991,,1234567.25\n",
                "age,1990,1991\n5,1200,NA\n6+,0.5,1234567.25\n",
                "Year,1990,1991\nAge 6,0.5,1234567.25\nAge 5,1200,\n",
                "\"\",\"X1990\",\"X1991\"\n\"5\",1200,NA\n\"6\",0.5,1234567.25\n",
                "\"\",\"age\",\"X1990\",\"X1991\"\n\"1\",5,1200,NA\n\"2\",6,0.5,1234567.25\n",
                "1990\t1991\n5\t1200\tNA\n6\t0.5\t1234567.25\n",
                "1991,1990,age\nNA,1200,5\n1234567.25,0.5,6\n"
            })
    void aTableInAnOrdinaryFormReadsAsTheCleanOne(String text) {
        files.write("t.csv", text);
        assertIsTheCleanTable(files.grid("'t.csv'"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 산란량 조사",
        "UTF-16, 産卵量",
        "x-UTF-16LE-BOM, Rødspætte",
        "UTF-16LE, Merlu côtier",
        "UTF-16BE, Merlu côtier",
        "windows-1252, Rødspætte",
        "windows-1252, Århus",
        "windows-1252, Campanha de verão – ação",
        "windows-1252, St Mary’s Bay",
        "windows-31j, 産卵量",
        "windows-31j, マサバ表",
        "windows-31j, 鯖",
        "x-windows-949, 고등어",
        "x-windows-949, 알"
    })
    void aNameIsFoundInAnyEncoding(String encoding, String name) {
        files.write("t.csv", ("year,other," + name + "\n1990,1,2.5\n").getBytes(Charset.forName(encoding)));
        String table = "{ file = 't.csv', column = \"" + name + "\" }";
        assertThat(files.grid(table).cells()).isEqualTo(new double[][] {{2.5}});
        assertThat(files.warnings(table).toString().contains("code page")).isEqualTo(encoding.contains("windows"));
    }

    @Test
    void theCaseCanNameTheEncoding() {
        // These bytes are also a common syllable of Hangul.
        files.write("t.csv", "year,ÄÖ\n1990,2.5\n".getBytes(Charset.forName("windows-1252")));
        String table = "{ file = 't.csv', column = 'ÄÖ', encoding = 'western' }";
        assertThat(files.grid(table).cells()[0]).containsExactly(2.5);
        assertThat(files.warnings(table)).isEmpty();
        assertThatThrownBy(() -> files.grid("{ file = 't.csv', column = 'ÄÖ' }"))
                .hasMessageContaining("encoding = \"western\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,250|1250|1.25", "1.250|1.25|1250"})
    void aNumberWithTwoReadingsIsRefusedUntilTheCaseSettlesIt(String cell, double point, double comma) {
        files.write("t.csv", "year;value\n1990;" + cell + "\n1991;800\n");
        assertThatThrownBy(() -> files.grid("'t.csv'"))
                .hasMessageContainingAll("t.csv, row 2", "may be", "decimal = \"comma\"");
        assertThat(files.grid("{ file = 't.csv', decimal = 'point' }").cells()[0])
                .containsExactly(point);
        assertThat(files.grid("{ file = 't.csv', decimal = 'comma' }").cells()[0])
                .containsExactly(comma);
    }

    @Test
    void betweenCommasAQuotedCommaIsRefusedUntilAnotherNumberSettlesIt() {
        String table = "year,value\n1990,\"1,250\"\n";
        files.write("t.csv", table);
        assertThatThrownBy(() -> files.grid("'t.csv'")).hasMessageContainingAll("may be 1250 or 1.25", "decimal = ");
        files.write("t.csv", table + "1991,0.5\n");
        assertThat(files.grid("'t.csv'").cells()[0]).containsExactly(1250);
        files.write("t.csv", table + "1991,\"0,5\"\n");
        assertThat(files.grid("'t.csv'").cells()[0]).containsExactly(1.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "14||true",
                "16||true",
                "57||true",
                "164|d\\.m\\.yy|true",
                "164|[$-407]d/ mmm|true",
                "0||false",
                "4||false",
                "164|0.0 \"mm/d\"|false",
                "164|0.0\\ \\c\\m|false",
                "164|[Red]#,##0|false"
            })
    void aDateInAWorkbookIsNotTakenForItsSerialNumber(int id, @Nullable String code, boolean isDate) {
        List<List<String>> rows =
                List.of(List.of("year", "value"), List.of("1990", "<c r='B2' s='1'><v>45413</v></c>"));
        String styles =
                (code == null ? "" : "<numFmts><numFmt numFmtId='" + id + "' formatCode='" + code + "'/></numFmts>")
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='" + id + "'/></cellXfs>";
        files.write("b.xlsx", Scratch.workbook(Map.of("s", rows), styles));
        if (isDate) {
            assertThatThrownBy(() -> files.grid("'b.xlsx'"))
                    .hasMessageContainingAll("row 2 (year 1990)", "the date 2024-05-01");
        } else {
            assertThat(files.grid("'b.xlsx'").cells()[0]).containsExactly(45413);
        }
    }

    @Test
    void cellsWithTheSameFaultAreNamedTogether() {
        files.write("t.csv", "year,1,2\n1990,-999,-999\n1991,-999,-999\n1992,1,-999\n1993,1,1\n");
        Section keys = files.keys("t = 't.csv'");
        Tables.CONTRACT.table(keys, "t").complete(new Span(1990, 1993), new Span(1, 2), Domain.NOT_NEGATIVE);
        assertThatThrownBy(keys.findings()::throwIfAny)
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.faults())
                                .extracting(fault -> fault.place().replaceFirst(".*t.csv, ", ""))
                                .containsExactly("years 1990-1991, columns 1, 2", "row 4 (year 1992), column 2"));
    }

    @Test
    void yearsThatAreNotCalendarYearsNeedAHeaderOrAKey() {
        files.write("t.csv", ",1,2\n3,10,20\n");
        assertThatThrownBy(() -> files.grid("'t.csv'")).hasMessageContaining("years = \"across\"");
        assertThat(files.grid("{ file = 't.csv', years = 'across' }").rows()).containsExactly(1, 2);
        assertThat(files.grid("{ file = 't.csv', years = 'down' }").rows()).containsExactly(3);
        files.write("t.csv", "age,1,2\n3,10,20\n");
        assertThat(files.grid("'t.csv'").rows()).containsExactly(1, 2);
    }

    @Test
    void binsAndValuesThatLookLikeYearsDoNotTurnATable() {
        files.write("t.csv", "year,1500,1600\n1990,1991,1992\n1991,2000,2001\n");
        assertThat(files.grid("'t.csv'").columns()).containsExactly("1500", "1600");
        files.write("t.csv", "\"\",Jahr,1,2\n1,1990,1991,1992\n2,1991,2000,2001\n");
        assertThat(files.grid("'t.csv'").cells()[1]).containsExactly(2000, 2001);
        files.write("t.csv", "Jahr,1,2\n1990,1600,NA\n1991,5,6\n");
        assertThat(files.grid("'t.csv'").rows()).containsExactly(1990, 1991);
        files.write("t.csv", "Catch, 2020\n,1990,1991\n1,2281,5\n2,7,8\n");
        assertThat(files.grid("'t.csv'").cells()[0]).containsExactly(2281, 7);
    }

    @Test
    void lengthAtAgeHasARowAnAge() {
        files.write("t.csv", "Age;10,5;11,50\n1;0,25;0,75\n2+;0;1\n");
        Table table = Tables.CONTRACT.table(files.keys("length_at_age = 't.csv'"), "length_at_age");
        assertThat(table.bins()).containsExactly(10.5, 11.5);
        assertThat(table.rows(new Span(1, 2))).isEqualTo(new double[][] {{0.25, 0.75}, {0, 1}});
    }

    @Test
    void fishOutsideTheStocksAgesAreWarnedOf() {
        files.write("t.csv", "year,0,1,2,3\n1990,0,5,6,7\n");
        Section keys = files.keys("t = 't.csv'");
        Tables.CONTRACT.table(keys, "t").warnOfAgesOutside(new Span(1, 2));
        assertThat(keys.findings().warnings()).singleElement().asString().contains("of age 3 are outside");
    }

    @Test
    void countsAndRemarksBesideTheBinsAreSkipped() {
        files.write("t.csv", "year,hauls,10,notes,11,total,12,#fish\n1990,4,1,calm,2,6,3,6\n");
        assertThat(files.grid("'t.csv'").columns()).containsExactly("10", "11", "12");
    }

    @Test
    void whatIsSkippedIsWarnedOf() {
        files.write("t.csv", "Year,Value,CV,Sample Size,notes\n1990,5,0.2,30,calm\n1991,6\nTotal,11\n");
        assertThat(files.grid("'t.csv'").columns()).containsExactly("value", "cv", "sample_size");
        assertThat(String.join("\n", files.warnings("'t.csv'")))
                .contains("\"notes\" is not used", "row 4: \"Total\" is no year", "row 3: there are fewer cells");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1d",
                "2f",
                "0x10",
                "0x1p4",
                "Infinity",
                "-inf",
                "1e999",
                "1e",
                "10³",
                "12%",
                "-",
                "1 2",
                "#DIV/0!"
            })
    void thisIsNotANumber(String cell) {
        files.write("t.csv", "year,value\n1990,0.5\n1991," + cell + "\n");
        assertThatThrownBy(() -> files.grid("'t.csv'"))
                .hasMessageContaining("t.csv, row 3 (year 1991), column value: \"" + cell + "\" is not a number");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,value/1990,12,5/1991,13,5|row 2: \"5\" is in a column that has no name",
                "year,value/1990,1200,5/1991,1990,5|in a column that has no name",
                "year;value/1990;1,5/1991;2,5/1992;3.5|row 4 (year 1992), column value: \"3.5\" is not a number with a"
                        + " decimal comma",
                "year,value/1990,1/1990,2|row 3 (year 1990): this year is in the table twice",
                "year,value/1990,1/199O,2|row 3: \"199O\" is not a year",
                "year,value/1990,1/1990.5,2|\"1990.5\" is not a year",
                "year,value/1990,1/,2|row 3: there are values with no year",
                "year,value/1990,1/1991,1/1992;2|\"1992;2\" is not a year",
                "year,10,1l,12/1990,1,2,3|row 1: \"1l\" heads numbers among the ages or bins",
                "year,10,ten,12/1990,1,2,3|\"ten\" heads numbers",
                "year,NaN,11,12/1990,1,2,3|\"NaN\" heads numbers",
                "year,#REF!,11,12/1990,1,2,3|\"#REF!\" heads numbers",
                "year,10,11,>12/1990,1,2,3|\">12\" heads numbers",
                "year,6,6+/1990,1,2|there are two columns for 6",
                "year,1,2/1990,1,2/1991,1|row 3: the line ends before its value for column 2",
                "year,catch/1990,1|column = \"catch\"",
                "year,value,notes/1990,1,\"calm/1991,2,|row 2: a quote opens here",
                "1990,1/1991,2/1992,3|no header shows where the years are",
                "year,value|the table has no rows",
                "/|the table is empty"
            })
    void aWrongTableNamesThePlaceAndTheCause(String text, String message) {
        files.write("t.csv", text.replace('/', '\n'));
        assertThatThrownBy(() -> files.grid("'t.csv'"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFrasyrIndexIsOneRowOfItsFile() {
        files.write("t.csv", "\"\",\"X1982\",\"X1983\"\r\n\"1\",NA,12.4\r\n\"Egg survey\",3,\r\n");
        assertThat(files.index(Tables.FRASYR, "data = 't.csv'\nrow = '1'").column("value", new Span(1982, 1983)))
                .containsExactly(Double.NaN, 12.4);
        assertThatThrownBy(() -> files.index(Tables.FRASYR, "data = 't.csv'\nrow = 'Eg survey'"))
                .hasMessageContaining("Did you mean Egg survey?");
    }

    @Test
    void aDamagedFrasyrTableNamesTheLineAndTheItem() {
        files.write("t.csv", "Year,1982,1983,1984\n0,1,x,3\n1,4,5");
        Section keys = files.keys("t = 't.csv'");
        Tables.FRASYR.table(keys, "t");
        assertThatThrownBy(keys.findings()::throwIfAny)
                .hasMessageContainingAll(
                        "row 2 (0), year 1983: \"x\" is not a number",
                        "row 3: the line ends before its value for year 1984");
    }

    @Test
    void aSheetIsChosenByName() {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        sheets.put("Notes", List.of(List.of("Nothing here")));
        sheets.put(
                "漁獲",
                List.of(
                        List.of("Catch at age"),
                        List.of(),
                        List.of("", "Year", "5", "6+"),
                        List.of("", "1990", "<c r='C4'><f>600*2</f><v>1200</v></c>", "0,5"),
                        List.of("", "1991", "<c r='C5' t='e'><v>#N/A</v></c>", "1234567.25")));
        files.write("b.xlsx", Scratch.workbook(sheets));
        assertIsTheCleanTable(files.grid("{ file = 'b.xlsx', sheet = '漁獲' }"));
        assertThatThrownBy(() -> files.grid("'b.xlsx'")).hasMessageContainingAll("Notes, 漁獲", "sheet = ");
        assertThatThrownBy(() -> files.grid("{ file = 'b.xlsx', sheet = 'Note' }"))
                .hasMessageContaining("Did you mean Notes?");
    }

    @Test
    void aFormulaWithoutItsValueIsNotMissing() {
        List<List<String>> rows = List.of(
                List.of("year", "value"),
                List.of("1990", "<c r='B2'><f>1+1</f><v></v></c>"),
                List.of("1991", "<c r='B3' t='e'><f>1/0</f><v>#DIV/0!</v></c>"));
        files.write("b.xlsx", Scratch.workbook(Map.of("s", rows)));
        assertThatThrownBy(() -> files.grid("'b.xlsx'"))
                .hasMessageContainingAll("sheet s, row 2 (year 1990)", "\"=1+1\" is not", "\"#DIV/0!\" is not");
    }

    @Test
    void aWorkbookUnderAnotherNameSaysWhatItIs() {
        files.write("t.csv", Scratch.workbook(Map.of("s", List.of())));
        assertThatThrownBy(() -> files.grid("'t.csv'")).hasMessageContaining("not text, but a workbook");
    }

    @Test
    void aLongTableIsReadByItsColumns() {
        List<LongTable.Entry> entries = LongTable.read(
                files.write("t.csv", "Stock\nValue;Year;Label\n1,5;1990;catch n\nNA;X1991;weight\n"),
                List.of("label"),
                List.of("year", "value"),
                new Findings());
        assertThat(entries).extracting(entry -> entry.text("label")).containsExactly("catch n", "weight");
        assertThat(entries.get(0).number("value")).isEqualTo(1.5);
        assertThat(entries.get(1).number("value")).isNaN();
        assertThat(entries.get(1).number("year")).isEqualTo(1991);
        assertThat(entries.get(1).place()).endsWith("t.csv, row 4");
    }
}
