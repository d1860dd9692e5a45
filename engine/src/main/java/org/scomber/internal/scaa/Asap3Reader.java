package org.scomber.internal.scaa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Limits;
import org.scomber.internal.input.NumberStream;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;

/** One pass over an ASAP3 file, a method for each of its parts. It relies on neither comments nor line breaks. */
final class Asap3Reader {
    private static final int MOST_TABLES = 1000;
    private static final List<String> FORMS = List.of("by-age", "logistic", SelectivityKeys.DOUBLE_LOGISTIC);
    private static final List<String> UNITS = List.of("biomass", "numbers");
    private static final List<String> SERIES = List.of("value", "cv", "sample_size");
    private static final List<String> NEVER_CARRIED_OVER = List.of(
            "the ages of mean F and its weighting: f is the fully selected F",
            "the likelihood-constant flag: the constants are always included",
            "release mortality, proportions released, and the weights, cvs and sample sizes of discards",
            "the lambdas and cvs of selectivity, and the order of its phases: there is no penalty on selectivity",
            "the phases of F, recruitment, first-year numbers, catchability and the stock-recruit curve",
            "the recruitment cvs: sigma_recruitment is estimated, and there is no stock-recruit curve",
            "the lambdas of indices and catches: each has a weight of 1",
            "the penalties on F, first-year numbers, recruitment, catchability, steepness and unfished size",
            "the initial guesses and the maximum F",
            "the settings of projections, MCMC and exports",
            "the names of fleets and indices, which are fleet1, index1 and so on");

    /** A matrix with a row a year, and the line on which each row starts. */
    private record Rows(String origin, int[] lines, double[][] cells) {}

    private final NumberStream numbers;
    private final String origin;
    private final Span years;
    private final int ages;
    private final int blockCount;
    private final List<String> ageColumns = new ArrayList<>();
    private final List<Grid> weights = new ArrayList<>();
    private final List<Map<String, Object>> fleets = new ArrayList<>();
    private final List<Map<String, Object>> indices = new ArrayList<>();
    private final List<String> notCarriedOver = new ArrayList<>();
    private final List<String> toReplace = new ArrayList<>();

    Asap3Reader(String text, String origin) {
        this.origin = origin;
        numbers = new NumberStream(text, origin);
        int yearCount = numbers.integer("the number of years", 1, Limits.YEARS);
        int first = numbers.integer("the first year", 0, 9999);
        years = new Span(first, first + yearCount - 1);
        ages = numbers.integer("the number of ages", 1, Limits.AGES);
        for (int age = 1; age <= ages; age++) {
            ageColumns.add(Integer.toString(age));
        }
        name(fleets, "fleet", numbers.integer("the number of fleets", 1, Limits.SOURCES));
        blockCount = numbers.integer("the number of selectivity blocks", 1, MOST_TABLES);
        name(indices, "index", numbers.integer("the number of indices", 0, Limits.SOURCES));
    }

    private static void name(List<Map<String, Object>> sources, String kind, int count) {
        for (int i = 1; i <= count; i++) {
            sources.add(new LinkedHashMap<>(Map.of("name", kind + i)));
        }
    }

    Asap3File read() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("stock", stock());
        fleetSelectivity();
        List<Rows> catches = catches();
        indices();
        yields(catches);
        keys.put("fleet", fleets);
        keys.put("index", indices);
        notCarriedOver.addAll(NEVER_CARRIED_OVER);
        return new Asap3File(keys, notCarriedOver, toReplace);
    }

    private Map<String, Object> stock() {
        Map<String, Object> stock = new LinkedHashMap<>();
        stock.put("years", List.of(years.first(), years.last()));
        stock.put("ages", List.of(1, ages));
        stock.put("plus_group", true);
        stock.put("natural_mortality", byAge(rows(ages, "natural mortality"), 0));
        boolean countsSpawners = numbers.integer("the fecundity option", 0, 1) == 1;
        stock.put("spawning_time", numbers.number("the time of spawning"));
        stock.put("maturity", byAge(rows(ages, "maturity"), 0));
        int count = numbers.integer("the number of weight matrices", 1, MOST_TABLES);
        for (int w = 1; w <= count; w++) {
            weights.add(byAge(rows(ages, "weight matrix " + w), 0));
        }
        for (int k = 0; k < fleets.size(); k++) {
            fleets.get(k).put("weight", weight(item("the catch weight matrix of fleet " + (k + 1))));
            item("the discard weight matrix of fleet " + (k + 1));
        }
        numbers.numbers(2, "the weight matrices of total catch and discards");
        Asap3Item spawning = item("the weight matrix of spawners");
        stock.put("weight", weight(item("the weight matrix of 1 January")));
        stock.put("spawning_weight", countsSpawners ? (Object) 1.0 : weight(spawning));
        return stock;
    }

    private Grid weight(Asap3Item pointer) {
        return weights.get(pointer.whole(1, weights.size()) - 1);
    }

    private void fleetSelectivity() {
        List<Map<Integer, List<Integer>>> firstYears = new ArrayList<>();
        for (int k = 1; k <= fleets.size(); k++) {
            Map<Integer, List<Integer>> ofBlock = new LinkedHashMap<>();
            int previous = -1;
            for (int year : years.toArray()) {
                int block = numbers.integer("the selectivity block of fleet " + k + " in " + year, 1, blockCount);
                if (block != previous) {
                    ofBlock.computeIfAbsent(block, unused -> new ArrayList<>()).add(year);
                }
                previous = block;
            }
            firstYears.add(ofBlock);
        }
        List<Asap3Item> forms = items(blockCount, "the form of selectivity block");
        List<Map<String, Object>> blocks = new ArrayList<>();
        for (Asap3Item form : forms) {
            blocks.add(curve(form.word(FORMS, true), "selectivity block " + (blocks.size() + 1)));
        }
        List<Asap3Item> firstAges = items(fleets.size(), "the first age of fleet");
        List<Asap3Item> lastAges = items(fleets.size(), "the last age of fleet");
        for (int k = 0; k < fleets.size(); k++) {
            Map<String, Object> fleet = fleets.get(k);
            Map<String, Object> curves = new LinkedHashMap<>();
            firstYears
                    .get(k)
                    .forEach((block, from) -> curves.put("block" + block, from(fleet, from, blocks.get(block - 1))));
            fleet.put("ages", ageRange(firstAges.get(k), lastAges.get(k), true));
            fleet.put(SelectivityKeys.CURVES, curves);
        }
        numbers.numbers(2, "the ages of mean F");
        item("the option of mean F");
        item("the likelihood-constant flag");
        items(fleets.size(), "the release mortality of fleet");
    }

    /** A selectivity table has rows for the ages, then a50 and spread, then four for the double logistic. */
    private Map<String, Object> curve(String form, String meaning) {
        List<Double> values = new ArrayList<>();
        List<Integer> phases = new ArrayList<>();
        for (int j = 0; j < ages + 6; j++) {
            double[] row = numbers.numbers(4, "row " + (j + 1) + " of " + meaning);
            if (form.equals(j < ages ? "by-age" : j < ages + 2 ? "logistic" : "")) {
                values.add(row[0]);
                phases.add((int) Math.ceil(row[1]));
            }
        }
        Map<String, Object> curve = new LinkedHashMap<>(Map.of("form", form));
        curve.put("values", values);
        curve.put("phases", phases);
        return curve;
    }

    /** A source's own copy of a curve, which comes into use in these years. */
    private Map<String, Object> from(Map<String, Object> source, List<Integer> firstYears, Map<String, Object> curve) {
        Map<String, Object> own = new LinkedHashMap<>(Map.of("from", firstYears));
        own.putAll(curve);
        if (SelectivityKeys.DOUBLE_LOGISTIC.equals(curve.get("form"))) {
            lacks(source, "double-logistic selectivity from " + firstYears.get(0), "selectivity");
        }
        return own;
    }

    private void lacks(Map<String, Object> source, String setting, String key) {
        notCarriedOver.add(source.get("name") + ": " + setting);
        if (!Boolean.FALSE.equals(source.get("use"))) {
            toReplace.add(source.get("name") + " has " + setting + ", so give it a " + key);
        }
    }

    private List<Integer> ageRange(Asap3Item first, Asap3Item last, boolean used) {
        if (used) {
            last.whole(first.whole(1, ages), ages);
        }
        return List.of((int) first.value(), (int) last.value());
    }

    private List<Rows> catches() {
        List<Rows> catches = new ArrayList<>();
        for (Map<String, Object> fleet : fleets) {
            Rows rows = rows(ages + 1, "the catch of " + fleet.get("name"));
            fleet.put(Gear.AGE_COMPOSITION, byAge(rows, 0));
            catches.add(rows);
        }
        for (Map<String, Object> fleet : fleets) {
            double[][] discards =
                    rows(ages + 1, "the discards of " + fleet.get("name")).cells();
            List<Integer> when = new ArrayList<>();
            for (int y = 0; y < discards.length; y++) {
                if (Arrays.stream(discards[y]).anyMatch(value -> value > 0)) {
                    when.add(years.at(y));
                }
            }
            if (!when.isEmpty()) {
                fleet.put(Gear.DISCARD_YEARS, when);
                notCarriedOver.add(fleet.get("name") + ": discards in " + Words.runs(when));
            }
        }
        for (Map<String, Object> fleet : fleets) {
            rows(ages, "the proportions released of " + fleet.get("name"));
        }
        return catches;
    }

    private void indices() {
        int count = indices.size();
        List<Asap3Item> units = items(count, "the unit of index");
        List<Asap3Item> compositionUnits = items(count, "the unit of the composition of index");
        List<Asap3Item> pointers = items(count, "the weight matrix of index");
        List<Asap3Item> months = items(count, "the month of index");
        List<Asap3Item> links = items(count, "the fleet linked to index");
        List<Asap3Item> forms = items(count, "the selectivity form of index");
        List<Asap3Item> firstAges = items(count, "the first age of index");
        List<Asap3Item> lastAges = items(count, "the last age of index");
        List<Asap3Item> composed = items(count, "whether to use the composition of index");
        List<Asap3Item> use = items(count, "whether to use index");
        for (int i = 0; i < count; i++) {
            Map<String, Object> index = indices.get(i);
            boolean used = use.get(i).value() == 1;
            boolean sampled = composed.get(i).value() == 1;
            index.put("use", used);
            index.put("measures", units.get(i).word(UNITS, used));
            if (sampled) {
                index.put("composition_measures", compositionUnits.get(i).word(UNITS, used));
            }
            if ((used && index.containsValue("biomass")) || pointers.get(i).isWhole(1, weights.size())) {
                index.put("weight", weight(pointers.get(i)));
            }
            index.put("timing", (months.get(i).value() - 1) / 12);
            if (months.get(i).value() < 1) {
                lacks(index, "a month below 1, for a mean over the year", "timing");
            }
            index.put("ages", ageRange(firstAges.get(i), lastAges.get(i), used));
            boolean linked = links.get(i).value() > 0;
            if (linked) {
                lacks(index, "the selectivity of a linked fleet", "selectivity");
            }
            String form = linked ? SelectivityKeys.LINKED : forms.get(i).word(FORMS, used);
            Map<String, Object> curve = curve(form, "the selectivity of index " + (i + 1));
            index.put(SelectivityKeys.CURVES, Map.of("block1", from(index, List.of(years.first()), curve)));
        }
        for (int i = 0; i < count; i++) {
            indexData(indices.get(i), composed.get(i).value() == 1);
        }
    }

    /** The columns are the year, the value, its cv, the ages and the sample size. */
    private void indexData(Map<String, Object> index, boolean sampled) {
        Rows rows = rows(ages + 4, "the data of " + index.get("name"));
        checkInStep(rows, "the year that starts a row of " + index.get("name"));
        double[][] series = new double[years.count()][];
        Arrays.setAll(series, y -> new double[] {rows.cells()[y][1], rows.cells()[y][2], rows.cells()[y][ages + 3]});
        index.put("data", grid(rows, SERIES, series));
        if (sampled) {
            index.put(Gear.AGE_COMPOSITION, byAge(rows, 3));
        }
    }

    /**
     * An index's years are not used, and may be anything. But a year beside its place, or years that run on from a skipped
     * or repeated one, show that numbers are missing or surplus, which would shift all that follows.
     */
    private void checkInStep(Rows rows, String meaning) {
        double[][] cells = rows.cells();
        for (int y = 0; y < cells.length; y++) {
            int year = years.at(y);
            double found = cells[y][0];
            boolean beside =
                    cells[y][1] == year || (y > 0 ? cells[y - 1][ages + 3] == year : cells[y][ages + 3] == year + 1);
            boolean runsOn = y > 0
                    && y + 1 < cells.length
                    && cells[y - 1][0] == year - 1
                    && Math.abs(found - year) == 1
                    && cells[y + 1][0] == found + 1;
            if (found != year && (beside || runsOn)) {
                throw new Asap3Item(found, origin + ", line " + rows.lines()[y], meaning).unexpected("here " + year);
            }
        }
    }

    private void yields(List<Rows> catches) {
        numbers.numbers(8, "the phases");
        rows(1, "the recruitment cv");
        items(indices.size(), "the lambda of index");
        items(fleets.size(), "the lambda of the catch of fleet");
        items(fleets.size(), "the lambda of the discards of fleet");
        double[][] cv = rows(fleets.size(), "the cv of the yield").cells();
        rows(fleets.size(), "the cv of the discards");
        double[][] sizes = rows(fleets.size(), "the sample size of the catch").cells();
        for (int k = 0; k < fleets.size(); k++) {
            double[][] series = new double[years.count()][];
            for (int y = 0; y < series.length; y++) {
                series[y] = new double[] {catches.get(k).cells()[y][ages], cv[y][k], sizes[y][k]};
            }
            // A row's three numbers are on three lines, so it is given none.
            fleets.get(k).put("yield", Grid.byYear(catches.get(k).origin(), years.toArray(), SERIES, series));
        }
    }

    private Asap3Item item(String meaning) {
        double value = numbers.number(meaning);
        return new Asap3Item(value, origin + ", line " + numbers.line(), meaning);
    }

    /** One for each of some things, such as "the first age of fleet" 1, 2 and so on. */
    private List<Asap3Item> items(int count, String meaning) {
        List<Asap3Item> items = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            items.add(item(meaning + " " + i));
        }
        return items;
    }

    private Rows rows(int columns, String meaning) {
        int[] lines = new int[years.count()];
        double[][] cells = new double[years.count()][];
        for (int y = 0; y < cells.length; y++) {
            String item = meaning + " in " + years.at(y);
            cells[y] = new double[columns];
            for (int j = 0; j < columns; j++) {
                cells[y][j] = numbers.number(item);
                lines[y] = j == 0 ? numbers.line() : lines[y];
            }
        }
        return new Rows(origin + ", " + meaning, lines, cells);
    }

    private Grid byAge(Rows rows, int firstColumn) {
        double[][] cells = new double[years.count()][];
        Arrays.setAll(cells, y -> Arrays.copyOfRange(rows.cells()[y], firstColumn, firstColumn + ages));
        return grid(rows, ageColumns, cells);
    }

    private Grid grid(Rows rows, List<String> columns, double[][] cells) {
        return new Grid(rows.origin(), "year", years.toArray(), rows.lines(), columns, cells, Double.NaN);
    }
}
