package org.scomber.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scomber.InputException;
import org.scomber.Json;

class LimitsTest {
    private final Scratch files = new Scratch();

    @AfterEach
    void removeFiles() {
        files.close();
    }

    private static List<List<String>> table(int years, int ages) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(IntStream.rangeClosed(0, ages)
                .mapToObj(a -> a == 0 ? "year" : Integer.toString(a))
                .toList());
        for (int y = 0; y < years; y++) {
            rows.add(new ArrayList<>(Collections.nCopies(ages + 1, "12.5")));
            rows.get(y + 1).set(0, Integer.toString(1500 + y));
        }
        return rows;
    }

    private static List<List<String>> transposed(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(j -> rows.stream().map(row -> row.get(j)).toList())
                .toList();
    }

    private static String text(List<List<String>> rows, String delimiter) {
        return rows.stream().map(row -> String.join(delimiter, row)).collect(Collectors.joining("\n"));
    }

    @Test
    void aTablePastALimitIsRefused() {
        files.write("t.csv", new byte[Limits.FILE_BYTES + 1]);
        assertThatThrownBy(() -> files.grid("'t.csv'")).hasMessageContaining("larger than the limit of 16 MB");
        files.write("t.csv", text(table(Limits.YEARS + 1, 1), ","));
        assertThatThrownBy(() -> files.grid("'t.csv'")).hasMessageContaining("more years than the limit of 2,000");
        files.write("t.csv", text(table(1, Limits.BINS + 1), ","));
        assertThatThrownBy(() -> files.grid("'t.csv'")).hasMessageContaining("bins than the limit of 1,000");
        files.write("t.csv", "1,1,1,1,1\n".repeat(Limits.CELLS / 5 + 1));
        assertThatThrownBy(() -> files.grid("'t.csv'")).hasMessageContaining("more cells than the limit of 500,000");
        files.write("t.csv", "year,value\n" + "1,".repeat(20_000));
        assertThatThrownBy(() -> files.grid("'t.csv'")).hasMessageContaining("row 2: the row is far longer");
    }

    @Test
    void aSmallWorkbookThatUnpacksToAGreatSizeIsRefused() {
        files.write("t.xlsx", Scratch.zip(Map.of("xl/sharedStrings.xml", " ".repeat(Limits.WORKBOOK_BYTES + 1))));
        assertThatThrownBy(() -> files.grid("'t.xlsx'"))
                .hasMessageContaining("the unpacked workbook is larger than the limit of 32 MB");
        files.write("t.xlsx", Scratch.workbook(Map.of("s", List.of(List.of("<c r='ZZZZZZ1'><v>1</v></c>")))));
        assertThatThrownBy(() -> files.grid("'t.xlsx'")).hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(ints = {Limits.NESTING + 2, 50_000})
    void deepNestingIsRefused(int depth) {
        String lists = "[".repeat(depth) + "]".repeat(depth);
        for (String toml : List.of(
                "a = " + lists, "a.".repeat(depth) + "a = 1", "a = " + "{a=".repeat(depth) + "1" + "}".repeat(depth))) {
            assertThatThrownBy(() -> Trees.readToml(toml, "case"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("limit of 32");
        }
        assertThatThrownBy(() -> Json.parse(lists, "message")).hasMessageContaining("limit of 32");
    }

    @Test
    void aLongChainOfExtendsIsRefused() {
        IntStream.range(0, 40).forEach(i -> files.write(i + ".toml", "extends = '" + (i + 1) + ".toml'"));
        assertThatThrownBy(() -> Document.load(files.folder.resolve("0.toml")))
                .hasMessageContaining("extend one another than the limit of 32");
    }

    /** The bytes that reading allocates stand for its work too, and unlike time do not depend on the machine. */
    @ParameterizedTest
    @ValueSource(strings = {"t.csv", "across.csv", "t.xlsx", "t.dat"})
    void tenTimesTheYearsOrAgesTakeAtMostTenTimesTheMemory(String name) {
        allocated(name, 50, 15);
        long usual = allocated(name, 50, 15);
        assertThat(allocated(name, 500, 15)).isLessThan(11 * usual);
        assertThat(allocated(name, 50, 150)).isLessThan(11 * usual);
    }

    private long allocated(String name, int years, int ages) {
        List<List<String>> rows = table(years, ages);
        switch (name) {
            case "t.xlsx" -> files.write(name, Scratch.workbook(Map.of("s", rows)));
            case "t.dat" ->
                files.write(
                        name, "t\n1 2\n1 " + years + "\n1 " + ages + "\n1\n" + text(rows.subList(1, years + 1), " "));
            case "t.csv" -> files.write(name, text(rows, ","));
            default -> files.write(name, text(transposed(rows), ";"));
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThat(files.grid("'" + name + "'").cells()).hasDimensions(years, ages);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
