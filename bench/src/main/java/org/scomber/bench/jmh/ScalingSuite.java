package org.scomber.bench.jmh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.scomber.ad.Objective;
import org.scomber.bench.Workloads;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Start;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Tables;

/** An example with its years repeated. With {@code -prof gc}, {@link #workspace} gives the memory that a gradient needs. */
public class ScalingSuite extends Suite {
    @Param({"sam", "length-age"})
    public String model = "";

    @Param({"1", "10"})
    public int repeats;

    private Objective objective;
    private Workloads.Gradients gradients;

    @Setup
    public void build() {
        Document example = Document.load(Workloads.file(model));
        Section root = example.read();
        Span years = root.section("stock").span("years");
        Map<String, Object> stock = repeatedTables(root.section("stock"), years);
        stock.put("years", List.of(years.first(), years.first() + repeats * years.count() - 1));
        Document longer = example.with(
                Map.of("stock", stock, "fleet", entries(root, "fleet", years), "index", entries(root, "index", years)));
        Fitted fitted = new Definition(longer).fit(Start.OWN, Workloads.oneThread(kernels));
        objective = fitted.model().objective();
        gradients = new Workloads.Gradients(fitted);
    }

    private List<Map<String, Object>> entries(Section root, String key, Span years) {
        List<Map<String, Object>> entries = new ArrayList<>();
        for (Section entry : root.entries(key)) {
            Map<String, Object> keys = repeatedTables(entry, years);
            keys.put("name", entry.text("name"));
            entries.add(keys);
        }
        return entries;
    }

    private Map<String, Object> repeatedTables(Section section, Span years) {
        Map<String, Object> tables = new LinkedHashMap<>();
        for (String key : List.of("weight", "catch_at_age", "yield", "length_composition", "data")) {
            if (Tables.isTable(section, key)) {
                Grid grid = Tables.CONTRACT.table(section, key).grid();
                int rows = grid.rows().length;
                int[] labels = new int[repeats * rows];
                double[][] cells = new double[labels.length][];
                Arrays.setAll(labels, i -> grid.rows()[i % rows] + i / rows * years.count());
                Arrays.setAll(cells, i -> grid.cells()[i % rows]);
                tables.put(key, Grid.byYear(key, labels, grid.columns(), cells));
            }
        }
        return tables;
    }

    @Benchmark
    public double gradient() {
        return gradients.next();
    }

    @Benchmark
    public Objective workspace() {
        return objective.copy();
    }
}
