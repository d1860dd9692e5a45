package org.scomber.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.scomber.InputException;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Limits;
import org.scomber.internal.input.LongTable;
import org.scomber.internal.input.LongTable.Entry;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;

/** A {@code sam} or {@code vpa} case from one table with the columns label, fleet, age, year and value. */
final class LongImport {
    private static final String CATCH = "catch-at-age";
    private static final String WEIGHT = "weight-at-age";
    private static final String MATURITY = "maturity-at-age";
    private static final String INDEX = "abundance_index";
    private static final int NO_AGE = -1;
    private static final int LAST_YEAR = 1_000_000;

    private record Cell(int year, int age) {}

    private final Path file;
    private final Given given;
    private final Draft draft;
    /** By label, and then by fleet. */
    private final Map<String, Map<String, Map<Cell, Double>>> values = new HashMap<>();

    private LongImport(Path file, Given given) {
        this.file = file;
        this.given = given;
        this.draft = new Draft(
                "long-table", given.model("sam", "vpa"), "the long table " + Folder.name(file), Folder.stem(file));
    }

    static Draft draft(Path file, Given given) {
        LongImport reader = new LongImport(file, given);
        reader.read();
        return reader.draft();
    }

    private void read() {
        Map<String, Integer> unknown = new LinkedHashMap<>();
        for (Entry row :
                LongTable.read(file, List.of("label", "fleet"), List.of("age", "year", "value"), draft.findings())) {
            String word = row.text("label").toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
            String label = word.equals("abundance-index") ? INDEX : word;
            if (!List.of(CATCH, WEIGHT, MATURITY, INDEX).contains(label)) {
                unknown.merge(row.text("label"), 1, Integer::sum);
                continue;
            }
            boolean isSeries = label.equals(INDEX) && Double.isNaN(row.number("age"));
            Cell cell = new Cell(whole(row, "year", LAST_YEAR), isSeries ? NO_AGE : whole(row, "age", Limits.AGES));
            Map<Cell, Double> cells = fleets(label).computeIfAbsent(row.text("fleet"), fleet -> new HashMap<>());
            if (cells.put(cell, row.number("value")) != null) {
                draft.findings()
                        .report(row.place(), "an earlier row has this label, fleet, age and year", "Keep one of them");
            }
            Limits.check(fleets(label).size(), Limits.SOURCES, "fleets", row.place());
        }
        draft.findings().throwIfAny();
        unknown.forEach((label, rows) ->
                draft.leaveOut("the label " + Words.quoted(label) + ", in " + rows + (rows == 1 ? " row" : " rows")));
        if (fleets(CATCH).isEmpty()) {
            throw new InputException(
                    file.toString(),
                    "no row has the label " + CATCH
                            + (unknown.isEmpty() ? "" : ", though some have " + Words.listed(unknown.keySet())),
                    "Give the catches in numbers that label");
        }
    }

    private int whole(Entry row, String column, int most) {
        double number = row.number(column);
        if (!(number >= 0 && number <= most && number == Math.rint(number))) {
            draft.findings()
                    .report(
                            row.place(),
                            "the " + column + " is " + (Double.isNaN(number) ? "missing" : Words.number(number)),
                            "Expected a whole number from 0 to " + most);
        }
        return (int) number;
    }

    private Map<String, Map<Cell, Double>> fleets(String label) {
        return values.computeIfAbsent(label, absent -> new LinkedHashMap<>());
    }

    private Draft draft() {
        Grid catches = grid(totalCatch());
        draft.section("stock");
        draft.key("years", Grids.years(catches), "those of the catch");
        draft.key("ages", Grids.ages(catches));
        draft.key("plus_group", true, "the default; the table does not say");
        given.naturalMortality(draft, Grids.ages(catches), null);
        biology("weight", WEIGHT);
        biology("maturity", MATURITY);
        draft.entry("fleet", "commercial");
        draft.key("catch_at_age", catches);
        fleets(INDEX).forEach(this::index);
        return draft;
    }

    /** A fleet with no row for a year and age adds nothing there, but a missing value makes the total missing. */
    private Map<Cell, Double> totalCatch() {
        Map<Cell, Double> total = new HashMap<>();
        for (Map<Cell, Double> fleet : fleets(CATCH).values()) {
            fleet.forEach((cell, value) -> total.merge(cell, value < 0 ? Double.NaN : value, Double::sum));
        }
        if (fleets(CATCH).size() > 1) {
            draft.leaveOut("the catch of each fleet: those of "
                    + Words.listed(fleets(CATCH).keySet()) + " are summed");
        }
        fleets(CATCH).forEach((name, fleet) -> {
            if (fleet.size() < total.size()) {
                String absent = (total.size() - fleet.size()) + " of the years and ages";
                draft.findings().warn(file.toString(), name + " has no catch for " + absent + ", and adds none there");
            }
        });
        return total;
    }

    /** Fleets that agree give one table. If they differ, which of them describes the stock is the user's choice. */
    private void biology(String key, String label) {
        Map<Cell, Double> merged = new HashMap<>();
        boolean agree = true;
        for (Map<Cell, Double> fleet : fleets(label).values()) {
            for (Map.Entry<Cell, Double> cell : fleet.entrySet()) {
                Double earlier = cell.getValue().isNaN() ? null : merged.put(cell.getKey(), cell.getValue());
                agree &= earlier == null || earlier.equals(cell.getValue());
            }
        }
        if (merged.isEmpty()) {
            draft.fillIn(key, "a list by age or a table, as there is no " + label);
        } else if (agree) {
            draft.key(key, grid(merged));
        } else {
            List<String> tables = new ArrayList<>();
            fleets(label).forEach((fleet, cells) -> tables.add(draft.table(key + "_" + fleet, grid(cells))));
            draft.fillIn(key, "the fleets differ, so choose among " + Words.listed(tables));
        }
    }

    private void index(String fleet, Map<Cell, Double> cells) {
        int[] ages =
                cells.keySet().stream().mapToInt(Cell::age).distinct().sorted().toArray();
        if (ages.length > 1 && ages[0] != NO_AGE && draft.model().equals("sam")) {
            entry(fleet, grid(cells));
            draft.key("measures", "numbers", "as it is by age");
            draft.comment("timing = 0.5, say, if it is not at the start of the year");
            return;
        }
        for (int age : ages) {
            Map<Cell, Double> series = new HashMap<>();
            cells.forEach((cell, value) -> {
                if (cell.age() == age) {
                    series.put(new Cell(cell.year(), NO_AGE), value);
                }
            });
            String name = entry(ages.length == 1 || age == NO_AGE ? fleet : fleet + "_" + age, grid(series));
            given.describeSeries(draft, name, age == NO_AGE ? null : new Span(age, age));
        }
    }

    private String entry(String title, Grid data) {
        String name = draft.indexName(title);
        draft.entry("index", name);
        draft.key("data", draft.table("index_" + name, data));
        return name;
    }

    private Grid grid(Map<Cell, Double> cells) {
        Collection<Cell> all = cells.keySet();
        int[] years = all.stream().mapToInt(Cell::year).distinct().sorted().toArray();
        int[] ages = all.stream().mapToInt(Cell::age).distinct().sorted().toArray();
        Limits.check(years.length, Limits.YEARS, "years", file.toString());
        double[][] rows = new double[years.length][ages.length];
        for (int y = 0; y < years.length; y++) {
            for (int a = 0; a < ages.length; a++) {
                rows[y][a] = cells.getOrDefault(new Cell(years[y], ages[a]), Double.NaN);
            }
        }
        List<String> columns = Arrays.stream(ages)
                .mapToObj(age -> age == NO_AGE ? "value" : Integer.toString(age))
                .toList();
        return Grid.byYear(file.toString(), years, columns, rows);
    }
}
