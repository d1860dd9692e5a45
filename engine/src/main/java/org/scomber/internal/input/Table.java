package org.scomber.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A table of a case, as a family reads it: by years and ages, with NaN for what is missing. One that could not be read
 * is empty and takes no further faults, so a family need not look out for it.
 */
public final class Table {
    private final Grid grid;
    private final Findings findings;
    private final boolean readable;
    private final Map<Integer, Integer> rowOf = new HashMap<>();
    private final Map<String, Integer> columnOf = new HashMap<>();

    Table(Grid grid, Findings findings, boolean readable) {
        this.grid = grid;
        this.findings = findings;
        this.readable = readable;
        for (int j = 0; j < grid.columns().size(); j++) {
            columnOf.put(grid.columns().get(j), j);
        }
        for (int i = 0; i < grid.rows().length; i++) {
            if (rowOf.put(grid.rows()[i], i) != null) {
                report(grid.rows()[i], "", "this " + grid.rowName() + " is in the table twice", "Keep one row for it");
            }
        }
    }

    public Grid grid() {
        return grid;
    }

    public boolean isReadable() {
        return readable;
    }

    public boolean has(String column) {
        return columnOf.containsKey(column);
    }

    /** Whether it has a {@code value} a year, and not a column an age. */
    public boolean isSeries() {
        return has("value") || !readable;
    }

    /** The columns as numbers: ages, or the midpoints of length bins. */
    public double[] bins() {
        double[] bins = new double[grid.columns().size()];
        for (int j = 0; j < bins.length; j++) {
            bins[j] = Numerals.parse(grid.columns().get(j));
            if (Double.isNaN(bins[j])) {
                throw findings.stop(
                        grid.origin() + ", header",
                        "the column " + Words.quoted(grid.columns().get(j)) + " is not named by a number",
                        "Name each column by its age, or by the midpoint of its length bin");
            }
        }
        return bins;
    }

    /** All columns, for these years (or ages, if those are its rows). */
    public double[][] rows(Span years) {
        double[][] rows = new double[years.count()][grid.columns().size()];
        for (int y = 0; y < rows.length; y++) {
            Integer row = rowOf.get(years.at(y));
            if (row == null) {
                Arrays.fill(rows[y], Double.NaN);
            } else {
                rows[y] = grid.cells()[row].clone();
            }
        }
        return rows;
    }

    /** One column, for these years. It is a fault if there is no such column. */
    public double[] column(String name, Span years) {
        int column = columnOf.getOrDefault(name, -1);
        if (column < 0 && readable) {
            findings.report(
                    grid.origin() + ", header, " + name,
                    "there is no column " + name,
                    "Add it; the columns are " + Words.listed(grid.columns()));
        }
        double[] values = new double[years.count()];
        for (int y = 0; y < values.length; y++) {
            Integer row = rowOf.get(years.at(y));
            values[y] = row == null || column < 0 ? Double.NaN : grid.cells()[row][column];
        }
        return values;
    }

    /** A row a year and a column an age. It is a fault if an age has no column. */
    public double[][] byAge(Span years, Span ages) {
        double[][] values = new double[years.count()][ages.count()];
        for (int a = 0; a < ages.count(); a++) {
            double[] column = column(Integer.toString(ages.at(a)), years);
            for (int y = 0; y < column.length; y++) {
                values[y][a] = column[y];
            }
        }
        return values;
    }

    /** The same, where every value must be there and in its domain. */
    public double[][] complete(Span years, Span ages, Domain domain) {
        for (int age : ages.toArray()) {
            complete(Integer.toString(age), years, domain);
        }
        return byAge(years, ages);
    }

    /** One column, where every value must be there and in its domain. */
    public double[] complete(String name, Span years, Domain domain) {
        List<Integer> absent = new ArrayList<>();
        double[] values = checked(name, years, domain, "Correct it: this table needs every value");
        for (int y = 0; y < values.length && has(name); y++) {
            if (!rowOf.containsKey(years.at(y))) {
                absent.add(years.at(y));
            } else if (Double.isNaN(values[y])) {
                report(years.at(y), name, "the value is missing", "Fill it in: this table must be complete");
            }
        }
        if (!absent.isEmpty()) {
            findings.report(
                    grid.origin(),
                    "there is no row for " + Words.runs(absent),
                    "Add a row for each " + grid.rowName() + " of " + years + ", or narrow the case's");
        }
        return values;
    }

    /** One column, where a value may be missing but must otherwise be in its domain. */
    public double[] partial(String name, Span years, Domain domain) {
        return checked(name, years, domain, "Correct it; a value that is unknown is written as NA or left empty");
    }

    private double[] checked(String name, Span years, Domain domain, String fix) {
        double[] values = column(name, years);
        for (int y = 0; y < values.length; y++) {
            if (!Double.isNaN(values[y]) && !domain.admits(values[y])) {
                report(
                        years.at(y),
                        name,
                        "the value is " + Words.number(values[y]) + ", and it must be " + domain.wording(),
                        fix);
            }
        }
        return values;
    }

    /** One column, where a value that is 0 or less is read as missing, with a warning. */
    public double[] positive(String name, Span years) {
        return positive(List.of(name), years)[0];
    }

    /** The same, by column and then year. Columns that lose the same years share a warning. */
    public double[][] positive(List<String> names, Span years) {
        double[][] values = new double[names.size()][];
        Map<List<Integer>, List<String>> columnsByYears = new LinkedHashMap<>();
        for (int j = 0; j < values.length; j++) {
            values[j] = column(names.get(j), years);
            List<Integer> dropped = new ArrayList<>();
            for (int y = 0; y < years.count(); y++) {
                if (values[j][y] <= 0) {
                    dropped.add(years.at(y));
                    values[j][y] = Double.NaN;
                }
            }
            if (!dropped.isEmpty()) {
                columnsByYears
                        .computeIfAbsent(dropped, unused -> new ArrayList<>())
                        .add(names.get(j));
            }
        }
        columnsByYears.forEach((dropped, columns) -> warn("the value"
                + (columns.contains("value") ? "" : " in " + Words.columns(columns)) + " is 0 or less in "
                + Words.runs(dropped) + ", and is read as missing"));
        return values;
    }

    /** Warns of rows that hold values and are outside the stock's years. */
    public void warnOfRowsOutside(Span years) {
        List<Integer> outside = new ArrayList<>();
        for (int i = 0; i < grid.rows().length; i++) {
            if (!years.contains(grid.rows()[i])
                    && !Arrays.stream(grid.cells()[i]).allMatch(Double::isNaN)) {
                outside.add(grid.rows()[i]);
            }
        }
        if (!outside.isEmpty()) {
            outside.sort(null);
            warn("the values of " + Words.runs(outside) + " are outside the stock's years, " + years
                    + ", and are not used");
        }
    }

    /** For a table of fish: warns of columns that hold some and are outside the stock's ages. */
    public void warnOfAgesOutside(Span ages) {
        List<String> outside = new ArrayList<>();
        for (String column : grid.columns()) {
            double age = Numerals.parse(column);
            int j = columnOf.getOrDefault(column, 0);
            if ((age < ages.first() || age > ages.last())
                    && Arrays.stream(grid.cells()).anyMatch(row -> row[j] > 0)) {
                outside.add(column);
            }
        }
        if (!outside.isEmpty()) {
            warn("the fish of age " + Words.listed(outside) + " are outside the stock's ages, " + ages
                    + ", and are not used. Widen the ages, or add older fish to the plus group's column");
        }
    }

    /** A fault in one cell, or in a whole row if the column is "". */
    public void report(int year, String column, String cause, String fix) {
        Integer row = rowOf.get(year);
        if (readable) {
            findings.report(grid, year, row == null ? 0 : grid.lines()[row], column, cause, fix);
        }
    }

    /** A fault in the table as a whole. */
    public void report(String cause, String fix) {
        if (readable) {
            findings.report(grid.origin(), cause, fix);
        }
    }

    public void warn(String message) {
        findings.warn(grid.origin(), message);
    }
}
