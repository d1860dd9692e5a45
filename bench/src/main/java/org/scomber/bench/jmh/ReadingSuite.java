package org.scomber.bench.jmh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Findings;
import org.scomber.internal.input.LongTable;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Tables;

/**
 * A table of each kind, with 50 years and with ten times as many. With {@code -prof gc} it gives the memory too. Reading
 * uses no kernels, so this is no {@link Suite}.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xmx256m", "-XX:+UseSerialGC"})
public class ReadingSuite {
    private static final int FIRST_YEAR = 1900;
    private static final int AGES = 15;
    private static final int BINS = 60;
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";

    @Param({"series.csv", "ages.csv", "lengths.csv", "across.csv", "long.csv", "ages.dat", "survey.dat", "ages.xlsx"})
    public String table = "";

    @Param({"50", "500"})
    public int years;

    private Path folder;

    @Setup
    public void write() throws IOException {
        folder = Files.createTempDirectory("scomber");
        if (table.endsWith(".xlsx")) {
            writeWorkbook();
        } else {
            Files.writeString(folder.resolve(table), text());
        }
    }

    @TearDown
    public void remove() throws IOException {
        Files.delete(folder.resolve(table));
        Files.delete(folder);
    }

    @Benchmark
    public Object read() {
        if (table.equals("long.csv")) {
            return LongTable.read(
                    folder.resolve(table), List.of("label"), List.of("age", "year", "value"), new Findings());
        }
        Section keys = Document.of(Map.of("name", "trawl", "data", table), "case", folder)
                .read();
        Object read = table.equals("survey.dat") ? Tables.CONTRACT.index(keys) : Tables.CONTRACT.table(keys, "data");
        keys.findings().throwIfAny();
        return read;
    }

    private String text() {
        String span = FIRST_YEAR + " " + (FIRST_YEAR + years - 1) + "\n";
        return switch (table) {
            case "series.csv" -> "year,value,cv\n" + rows(y -> year(y) + values(y, 2, ","));
            case "ages.csv" -> "year" + each(AGES, a -> "," + a) + "\n" + rows(y -> year(y) + values(y, AGES, ","));
            case "lengths.csv" ->
                "year" + each(BINS, j -> "," + j + ".5") + "\n" + rows(y -> year(y) + values(y, BINS, ","));
            case "across.csv" ->
                "age" + each(years, y -> ";" + year(y))
                        + each(AGES, a -> "\n" + a + values(a, years, ";").replace('.', ','));
            case "long.csv" ->
                "label,age,year,value"
                        + each(years, y -> each(AGES, a -> "\ncatch," + a + "," + year(y) + "," + value(y, a)));
            case "ages.dat" -> "Catch\n1 2\n" + span + "1 " + AGES + "\n1\n" + rows(y -> values(y, AGES, " "));
            case "survey.dat" ->
                "Surveys\n101\ntrawl\n" + span + "1 1 0 1\n1 " + AGES + "\n" + rows(y -> "1" + values(y, AGES, " "));
            default -> throw new IllegalArgumentException("There is no table " + table);
        };
    }

    /** The least that a spreadsheet would save. */
    private void writeWorkbook() throws IOException {
        String main = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
        String relations = SCHEMAS + "officeDocument/2006/relationships";
        String header = "<row r='1'>" + each(AGES, a -> cell(a + 1, 1, Integer.toString(a))) + "</row>";
        String body = each(
                years,
                y -> "<row r='" + (y + 2) + "'>" + cell(0, y + 2, year(y))
                        + each(AGES, a -> cell(a + 1, y + 2, value(y, a))) + "</row>");
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook" + main + " xmlns:r='" + relations
                                + "'><sheets><sheet name='catch' sheetId='1' r:id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='s' Type='" + relations
                                + "/worksheet' Target='sheet.xml'/></Relationships>",
                "xl/sheet.xml", "<worksheet" + main + "><sheetData>" + header + body + "</sheetData></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(table)))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static String cell(int column, int row, String number) {
        return "<c r='" + (char) ('A' + column) + row + "'><v>" + number + "</v></c>";
    }

    private String rows(IntFunction<String> row) {
        return each(years, y -> row.apply(y) + "\n");
    }

    private static String year(int y) {
        return Integer.toString(FIRST_YEAR + y);
    }

    private static String values(int row, int count, String delimiter) {
        return each(count, j -> delimiter + value(row, j));
    }

    private static String value(int row, int column) {
        return (100 + (37 * row + 101 * column) % 900) + ".25";
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }
}
