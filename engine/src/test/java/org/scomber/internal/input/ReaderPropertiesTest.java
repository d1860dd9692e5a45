package org.scomber.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scomber.internal.input.Damage.assertIsReadOrRefused;
import static org.scomber.internal.input.Damage.damaged;
import static org.scomber.internal.input.Damage.pick;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;

/** Each try draws a table and the form that it is saved in from one seed. */
class ReaderPropertiesTest {
    private static final List<List<String>> ENCODINGS = List.of(
            List.of("UTF-8", "Улов 漁獲"),
            List.of("UTF-16", "어획량"),
            List.of("x-UTF-16LE-BOM", "Captures à l'âge"),
            List.of("windows-1252", "Fangst; årsklasser, 2020"),
            List.of("windows-31j", "マサバ漁獲尾数表"),
            List.of("x-windows-949", "고등어 어획량"));
    private static final String CASE = """
        model = "sam"
        [stock]
        years = [1990, 1991] # both
        weight = { file = "w.csv", decimal = "comma" }
        [[index]]
        name = "egg"
        [index.selectivity]
        "a.b" = 1e-3
        """;

    private final Scratch files = new Scratch();

    @AfterProperty
    void removeFiles() {
        files.close();
    }

    @Property(seed = "1", tries = 400)
    void aTableSavedInAnyFormReadsBackTheSame(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] values = values(random);
        files.write("t.csv", csv(values, random));
        assertReadsBack(files.grid("'t.csv'"), values);
    }

    @Property(seed = "2", tries = 60)
    void aTableInAWorkbookReadsBackTheSame(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] values = values(random);
        files.write("t.xlsx", workbook(values, random));
        assertReadsBack(files.grid("'t.xlsx'"), values);
    }

    @Property(seed = "3", tries = 150)
    void aLowestoftFileSavedInAnyFormReadsBackTheSame(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] values = values(random);
        files.write("t.dat", lowestoft(values, random));
        assertReadsBack(files.grid("'t.dat'"), values);
    }

    @Property(seed = "4", tries = 600)
    void aDamagedTableIsReadOrIsBadInput(@ForAll long seed) {
        Random random = new Random(seed);
        files.write("t.csv", damaged(csv(values(random), random), random));
        assertIsReadOrRefused(() -> files.grid("'t.csv'"));
        assertIsReadOrRefused(() -> files.index(Tables.FRASYR, "data = 't.csv'\nrow = '1'"));
        assertIsReadOrRefused(
                () -> LongTable.read(files.folder.resolve("t.csv"), List.of("year"), List.of("1"), new Findings()));
    }

    @Property(seed = "5", tries = 400)
    void aDamagedLowestoftFileIsReadOrIsBadInput(@ForAll long seed) {
        Random random = new Random(seed);
        files.write("t.dat", damaged(lowestoft(values(random), random), random));
        assertIsReadOrRefused(() -> files.grid("'t.dat'"));
        files.write("t.dat", damaged(LowestoftTest.SURVEYS.getBytes(StandardCharsets.UTF_8), random));
        assertIsReadOrRefused(() -> files.index(Tables.CONTRACT, "data = 't.dat'\nsurvey = 'eggs'"));
        assertIsReadOrRefused(
                () -> new NumberStream(TextFiles.read(files.folder.resolve("t.dat")), "t").numbers(9, "x"));
    }

    @Property(seed = "6", tries = 150)
    void aDamagedWorkbookIsReadOrIsBadInput(@ForAll long seed) {
        Random random = new Random(seed);
        files.write("t.xlsx", damaged(workbook(values(random), random), random));
        assertIsReadOrRefused(() -> files.grid("'t.xlsx'"));
    }

    @Property(seed = "7", tries = 600)
    void aDamagedCaseIsReadOrIsBadInput(@ForAll long seed) {
        files.write("c.toml", damaged(CASE.getBytes(StandardCharsets.UTF_8), new Random(seed)));
        assertIsReadOrRefused(() -> {
            Section root = Document.load(files.folder.resolve("c.toml")).read();
            root.entries("index");
            Tables.CONTRACT.table(root.section("stock"), "weight");
            root.section("stock").span("years");
            root.reportUnknownKeys();
        });
    }

    @Property(seed = "8", tries = 300)
    void anyTextAndNumberSurviveBeingWrittenAsToml(@ForAll String text, @ForAll long bits) {
        double number = Double.longBitsToDouble(bits);
        Map<String, ?> keys = Map.of(
                "title", text, "index", List.of(Map.of("q[" + text + "]", Map.of("start", List.of(number + 0.0)))));
        assertThat(Trees.readToml(TomlWriter.comment(text) + TomlWriter.write(keys), "case"))
                .isEqualTo(keys);
    }

    private static void assertReadsBack(Grid grid, double[][] values) {
        assertThat(grid.rows())
                .isEqualTo(IntStream.range(1990, 1990 + values.length).toArray());
        assertThat(grid.columns())
                .isEqualTo(IntStream.range(0, values[0].length)
                        .mapToObj(Integer::toString)
                        .toList());
        assertThat(grid.cells()).isEqualTo(values);
    }

    /** The first value shows the decimal mark, so that the table has one reading. */
    private static double[][] values(Random random) {
        double[][] values = new double[2 + random.nextInt(6)][2 + random.nextInt(5)];
        for (double[] row : values) {
            Arrays.setAll(
                    row,
                    a -> random.nextInt(8) == 0
                            ? Double.NaN
                            : BigDecimal.valueOf(random.nextInt(pick(random, 10, 3000, 100_000_000)), random.nextInt(5))
                                    .doubleValue());
        }
        values[0][0] = 0.25;
        return values;
    }

    private static DecimalFormat format(Locale locale, String pattern) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
    }

    private static List<List<String>> rows(double[][] values, DecimalFormat format, Random random) {
        boolean across = random.nextBoolean();
        String age = pick(random, "%d", "X%d", "Age %d", "AGE_%d");
        String year = across ? pick(random, "%d", "X%d") : "%d";
        String missing = pick(random, "", "NA");
        List<String> years = new ArrayList<>();
        List<String> ages = new ArrayList<>();
        IntStream.range(0, values.length).forEach(y -> years.add(String.format(Locale.ROOT, year, 1990 + y)));
        IntStream.range(0, values[0].length).forEach(a -> ages.add(String.format(Locale.ROOT, age, a)));
        ages.add(ages.remove(ages.size() - 1) + pick(random, "", "+"));
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < (across ? ages : years).size(); i++) {
            List<String> row = new ArrayList<>(List.of((across ? ages : years).get(i)));
            for (int j = 0; j < (across ? years : ages).size(); j++) {
                double value = across ? values[j][i] : values[i][j];
                row.add(Double.isNaN(value) ? missing : format.format(value));
            }
            rows.add(row);
        }
        Collections.shuffle(rows, random);
        rows.add(0, new ArrayList<>(across ? years : ages));
        rows.get(0).add(0, pick(random, "year", "Year", "YEAR", "", across ? "age" : "Jahr"));
        int margin = random.nextInt(4);
        for (int i = 0; i < rows.size() && margin < 2; i++) {
            rows.get(i).add(0, margin == 0 || i == 0 ? "" : Integer.toString(i));
            rows.get(i).add("");
        }
        rows.add(random.nextInt(rows.size()), pick(random, List.of(), List.of("", ""), List.of("# checked in 2020")));
        return rows;
    }

    private static byte[] csv(double[][] values, Random random) {
        String delimiter = pick(random, ",", ";", "\t");
        String space = pick(random, "", " ");
        boolean quoteAll = random.nextBoolean();
        Locale locale = pick(random, Locale.US, Locale.GERMANY, Locale.FRANCE);
        DecimalFormat format = format(locale, pick(random, "0.####", "#,##0.####", "0.#########E00"));
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows(values, format, random)) {
            lines.add(row.stream()
                    .map(cell -> quoteAll || cell.contains(delimiter) ? '"' + cell + '"' : space + cell + space)
                    .collect(Collectors.joining(delimiter)));
        }
        return saved(lines, random.nextBoolean(), random);
    }

    private static byte[] workbook(double[][] values, Random random) {
        return Scratch.workbook(Map.of("data", rows(values, format(Locale.US, "0.####"), random)));
    }

    private static byte[] lowestoft(double[][] values, Random random) {
        String gap = pick(random, " ", "\t", "   ");
        DecimalFormat format =
                format(pick(random, Locale.US, Locale.GERMANY), pick(random, "0.####", "0.#########E00"));
        List<String> lines = new ArrayList<>(
                List.of("1 2", "1990" + gap + (1989 + values.length), gap + "0" + gap + (values[0].length - 1), "1"));
        for (double[] row : values) {
            lines.add(Arrays.stream(row)
                    .mapToObj(value -> Double.isNaN(value) ? "NA" : format.format(value))
                    .collect(Collectors.joining(gap, "", pick(random, "", gap, gap + "7", " # note"))));
        }
        lines.add(1 + random.nextInt(lines.size()), gap);
        return saved(lines, true, random);
    }

    private static byte[] saved(List<String> lines, boolean titled, Random random) {
        List<String> encoding = ENCODINGS.get(random.nextInt(ENCODINGS.size()));
        String end = pick(random, "\n", "\r\n", "\r");
        String text = (titled ? encoding.get(1) + end : "") + String.join(end, lines) + pick(random, "", end);
        // The code pages lack the narrow space that French puts between thousands.
        return (encoding.get(0).contains("UTF") ? text : text.replace('\u202F', ' '))
                .getBytes(Charset.forName(encoding.get(0)));
    }
}
