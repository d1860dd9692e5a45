package org.scomber.internal.vpa;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.scomber.Case;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Tables;

/** The example in data/vpa, and changed copies of its tables. */
public final class Sardine {
    public static final Path FOLDER = Path.of("../data/vpa");
    public static final Case CASE = Case.load(FOLDER.resolve("case.toml"));

    private Sardine() {}

    public static Case withVpa(Map<String, ?> keys) {
        return CASE.with(Map.of("vpa", keys));
    }

    /** A table by column, with its years in the first. */
    public static Map<String, double[]> table(String file) {
        Grid grid = Tables.CONTRACT
                .table(Document.of(Map.of("table", file), "case", FOLDER).read(), "table")
                .grid();
        Map<String, double[]> columns = new LinkedHashMap<>();
        grid.asColumns()
                .forEach((name, values) -> columns.put(
                        name,
                        values instanceof int[] years
                                ? Arrays.stream(years).asDoubleStream().toArray()
                                : (double[]) values));
        return columns;
    }

    public static Map<String, double[]> changed(String file, DoubleUnaryOperator change) {
        Map<String, double[]> table = table(file);
        table.replaceAll((name, values) ->
                name.equals("year") ? values : Arrays.stream(values).map(change).toArray());
        return table;
    }

    /** The example with this catch at some ages of one year. */
    public static Case withCatch(int year, double value, int... ages) {
        Map<String, double[]> table = table("catch_at_age.csv");
        table.forEach((name, values) -> {
            if (Arrays.stream(ages).anyMatch(age -> name.equals(Integer.toString(age)))) {
                values[year - 1995] = value;
            }
        });
        return CASE.with(catches(table));
    }

    public static Map<String, ?> catches(Object table) {
        return Map.of("fleet", List.of(Map.of("name", "seine", "catch_at_age", table)));
    }

    public static Map<String, ?> index(String name, String key, Object value) {
        return Map.of("index", List.of(Map.of("name", name, key, value)));
    }

    public static Map<String, ?> parameter(String name, String key, double value) {
        return Map.of("parameters", Map.of(name, Map.of(key, value)));
    }

    /** A series of consecutive years. */
    public static Map<String, double[]> series(int firstYear, double... values) {
        double[] years = new double[values.length];
        Arrays.setAll(years, i -> firstYear + i);
        return Map.of("year", years, "value", values);
    }
}
