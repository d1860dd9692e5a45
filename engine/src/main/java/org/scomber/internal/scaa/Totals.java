package org.scomber.internal.scaa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Grid;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;
import org.scomber.internal.input.Words;

/**
 * A fleet's yields or an index's values, by year.
 *
 * @param values above 0 in a year with an observation
 * @param derived whether they are sums of a catch at age
 */
record Totals(Table table, double[] values, double[] cv, boolean derived) {
    /** A yield of 0 is a year without fishing, and none may be missing. */
    static Totals ofFleet(Section fleet, Stock stock) {
        Table table = Tables.CONTRACT.table(fleet, "yield");
        table.warnOfRowsOutside(stock.allYears());
        double[] yields = table.column("value", stock.years());
        for (int y = 0; y < yields.length && table.has("value"); y++) {
            if (!(yields[y] >= 0)) {
                table.report(
                        stock.years().at(y),
                        "value",
                        "the yield is " + Words.number(yields[y]) + ", and this model needs the yield of every year",
                        "Give it, with a large cv if it is uncertain, or write 0 if the fleet did not fish");
            }
        }
        return ofYields(fleet, table, yields, stock.years(), false);
    }

    /** Yield = Σ catch × weight. */
    static Totals ofCatchAtAge(Section fleet, Table table, double[][] weight, Stock stock) {
        double[][] catches = AgeComposition.cells(table, stock.years(), stock.ages());
        double[] yields = new double[catches.length];
        for (int y = 0; y < yields.length; y++) {
            boolean known = false;
            for (int a = 0; a < catches[y].length; a++) {
                known |= catches[y][a] >= 0;
                yields[y] += catches[y][a] > 0 ? catches[y][a] * weight[y][a] : 0;
            }
            if (!known) {
                yields[y] = Double.NaN;
                table.report(
                        stock.years().at(y),
                        "",
                        "the catch at age is missing, so the yield is unknown",
                        "Write 0 if the fleet did not fish, or give a yield and an age_composition instead");
            }
        }
        return ofYields(fleet, table, yields, stock.years(), true);
    }

    private static Totals ofYields(Section fleet, Table table, double[] yields, Span years, boolean derived) {
        List<Integer> closed = new ArrayList<>();
        for (int y = 0; y < yields.length; y++) {
            if (yields[y] == 0) {
                closed.add(years.at(y));
            }
        }
        if (!closed.isEmpty()) {
            table.warn("the yield is 0 in " + Words.runs(closed) + ", so F is 0 and no composition is used there");
        }
        return new Totals(table, yields, cv(fleet, table, yields, years), derived);
    }

    /** A value that is missing, or 0 or less, is skipped. */
    static Totals ofIndex(Section index, Stock stock) {
        Table table = Tables.CONTRACT.index(index);
        table.warnOfRowsOutside(stock.allYears());
        double[] values = table.positive("value", stock.years());
        return new Totals(table, values, cv(index, table, values, stock.years()), false);
    }

    private static double[] cv(Section source, Table table, double[] values, Span years) {
        if (Arrays.stream(values).noneMatch(value -> value > 0) && !source.has("cv")) {
            return new double[values.length];
        }
        double[] cv = keyOrColumn(source, table, "cv", Domain.POSITIVE, years);
        for (int y = 0; y < cv.length && table.has("cv"); y++) {
            if (values[y] > 0 && !(cv[y] > 0)) {
                table.report(
                        years.at(y),
                        "cv",
                        "the cv is " + Words.number(cv[y]) + ", and a value that is used needs one above 0",
                        "Correct it, or give one cv for all years in the case");
            }
        }
        return cv;
    }

    /** The source's one number for all years, or else the table's column of that name. */
    static double[] keyOrColumn(Section source, Table table, String key, Domain domain, Span years) {
        if (!source.has(key) && table.has(key)) {
            return table.column(key, years);
        }
        if (!source.has(key) && table.isReadable()) {
            source.report(
                    key,
                    "this key is missing, and " + table.grid().origin() + " has no column " + key,
                    "Give one number for all years, or a series with that column");
        }
        double[] values = new double[years.count()];
        Arrays.fill(values, source.number(key, domain, 1));
        return values;
    }

    boolean has(int y) {
        return values[y] > 0;
    }

    boolean isEmpty() {
        return Arrays.stream(values).noneMatch(value -> value > 0);
    }

    /** The standard deviation of the log, √log(1 + cv²). */
    double sd(int y) {
        return Math.sqrt(StrictMath.log1p(cv[y] * cv[y]));
    }

    /** The values as a table of their own. */
    Grid grid(Span years) {
        double[][] cells = new double[values.length][];
        Arrays.setAll(cells, y -> new double[] {values[y]});
        return Grid.byYear(table.grid().origin(), years.toArray(), List.of("value"), cells);
    }
}
