package org.scomber.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;

/** Finds the table that a key of a case gives: a file, or columns written out in the case. */
public enum Tables {
    /** A row a year. */
    CONTRACT,
    /** A column a year, and all indices in one file. */
    FRASYR;

    /** The one table that has a row an age, and no years. */
    private static final String BY_AGE_AND_LENGTH = "length_at_age";

    public Table table(Section section, String key) {
        return table(section, key, false);
    }

    /** The {@code data} of an index, which may be one {@code survey} of a Lowestoft file or one {@code row} of frasyr's. */
    public Table index(Section index) {
        return table(index, "data", true);
    }

    /** A number, a list by age or a table, as a complete matrix with a row a year. */
    public double[][] byAge(Section section, String key, Span years, Span ages, Domain domain) {
        Node value = section.get(key);
        if (value == null || !(value.isList() || value.content() instanceof Number)) {
            return table(section, key).complete(years, ages, domain);
        }
        double[] listed = section.numbers(key, domain);
        if (value.isList() && listed.length != ages.count()) {
            section.report(
                    key,
                    "the list has " + listed.length + " values, and there are " + ages.count() + " ages",
                    "Give a value for each of ages " + ages);
        }
        double[][] values = filled(years, ages, listed.length == 0 ? 1 : listed[0]);
        for (int y = 0; y < values.length && listed.length == ages.count(); y++) {
            values[y] = listed.clone();
        }
        return values;
    }

    /** The same, with a default. */
    public double[][] byAge(Section section, String key, Span years, Span ages, Domain domain, double[][] otherwise) {
        return section.has(key) ? byAge(section, key, years, ages, domain) : otherwise;
    }

    /** Whether a key gives a table, and not numbers or further keys. */
    public static boolean isTable(Section section, String key) {
        Node value = section.get(key);
        return value != null
                && (value.content() instanceof String
                        || value.content() instanceof Grid
                        || value.isInlineTable()
                        || value.isFileTable());
    }

    public static double[][] filled(Span years, Span ages, double value) {
        double[][] values = new double[years.count()][ages.count()];
        for (double[] row : values) {
            Arrays.fill(row, value);
        }
        return values;
    }

    private Table table(Section section, String key, boolean isIndex) {
        section.require(key, "\"" + key + ".csv\"");
        Node value = section.get(key);
        String part = isIndex ? section.text(this == FRASYR ? "row" : "survey", section.text("name")) : null;
        try {
            if (value != null) {
                Grid grid = grid(section, key, value, part);
                section.document().noteRead(section.fullName(key), grid);
                return new Table(grid, section.findings(), true);
            }
        } catch (InputException e) {
            section.findings().report(e);
        }
        return new Table(
                Grid.byYear(section.place(key), new int[0], List.of(), new double[0][]), section.findings(), false);
    }

    private Grid grid(Section section, String key, Node value, @Nullable String part) {
        if (value.content() instanceof Grid grid) {
            return grid;
        }
        if (value.isInlineTable()) {
            return inline(value, section.placeWithoutLine(key));
        }
        if (!(value.content() instanceof String || value.isMap())) {
            throw new InputException(
                    section.place(key), "this must be a table", "Give the path of its file, in quotes");
        }
        TableFile file = TableFile.read(section, key);
        if (this == FRASYR && part != null && file.column() == null) {
            file = file.withColumn(part);
        }
        if (this == CONTRACT && part != null && !file.isLowestoft() && section.has("survey")) {
            section.warn("survey", "this names a block of a Lowestoft file, and the data are not one");
        }
        return section.document()
                .tableFiles()
                .table(
                        file,
                        key.equals(BY_AGE_AND_LENGTH) ? "age" : "year",
                        this == FRASYR ? Layout.Years.ACROSS : null,
                        file.isLowestoft() ? part : null,
                        section.findings());
    }

    private static Grid inline(Node table, String place) {
        String rowName = table.keys().containsKey("year") ? "year" : "age";
        List<String> names = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        int[] rows = {};
        for (Map.Entry<String, Node> entry : table.keys().entrySet()) {
            double[] values = numbers(entry.getValue(), place + "." + entry.getKey());
            if (entry.getKey().equals(rowName)) {
                rows = labels(values, place + "." + rowName);
            } else if (names.contains(Labels.name(entry.getKey()))) {
                throw new InputException(place + "." + entry.getKey(), "this column is given twice", "Keep one");
            } else {
                names.add(Labels.name(entry.getKey()));
                columns.add(values);
            }
            Limits.check(names.size(), Limits.BINS, "ages or bins", place);
        }
        Limits.check((long) rows.length * names.size(), Limits.CELLS, "cells", place);
        double[][] cells = new double[rows.length][names.size()];
        for (int j = 0; j < names.size(); j++) {
            if (columns.get(j).length != rows.length) {
                throw new InputException(
                        place + "." + names.get(j),
                        "it has " + columns.get(j).length + " values, and " + rowName + " has " + rows.length,
                        "Give every column the same length");
            }
            for (int i = 0; i < rows.length; i++) {
                cells[i][j] = columns.get(j)[i];
            }
        }
        return new Grid(place, rowName, rows, new int[rows.length], names, cells, Double.NaN);
    }

    private static int[] labels(double[] values, String place) {
        Limits.check(values.length, Limits.YEARS, "years", place);
        int[] labels = new int[values.length];
        for (int i = 0; i < labels.length; i++) {
            if (!Labels.isWhole(values[i])) {
                throw new InputException(
                        place, "value " + (i + 1) + " is " + Words.number(values[i]), "Give whole numbers");
            }
            labels[i] = (int) values[i];
        }
        return labels;
    }

    private static double[] numbers(Node column, String place) {
        List<Node> items = column.isList() ? column.items() : List.of(column);
        double[] values = new double[items.size()];
        for (int i = 0; i < values.length; i++) {
            if (!(items.get(i).content() instanceof Number number) || Double.isInfinite(number.doubleValue())) {
                throw new InputException(
                        place, "value " + (i + 1) + " is not a number", "Give a number, or null if it is missing");
            }
            values[i] = number.doubleValue();
        }
        return values;
    }
}
