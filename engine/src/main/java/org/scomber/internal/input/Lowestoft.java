package org.scomber.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scomber.InputException;

/** Reads the Lowestoft files of ICES assessments: a table by age, or one block of a survey file. */
final class Lowestoft {
    private final String[] lines;
    private final String origin;
    /** The number of the line that was read last. The first two are a title and codes. */
    private int line = 2;

    private Lowestoft(String text, String origin) {
        this.lines = text.split("\n");
        this.origin = origin;
    }

    static Grid byAge(String text, String origin) {
        Lowestoft file = new Lowestoft(text, origin);
        Span years = file.span("the first and last year");
        Span ages = file.span("the first and last age");
        int layout = (int) file.numbers(1, "the layout code")[0];
        boolean byYear = layout == 1 || layout == 5;
        boolean byAge = layout == 1 || layout == 2;
        double[][] cells = new double[years.count()][ages.count()];
        int[] lines = new int[years.count()];
        double[] row = {};
        for (int y = 0; y < cells.length; y++) {
            row = byYear || y == 0 ? file.numbers(byAge ? ages.count() : 1, "the row for " + years.at(y)) : row;
            lines[y] = file.line;
            for (int a = 0; a < ages.count(); a++) {
                cells[y][a] = row[byAge ? a : 0];
            }
        }
        return new Grid(origin, "year", years.toArray(), lines, names(ages), cells, Double.NaN);
    }

    static Grid survey(String text, String origin, String title) {
        Lowestoft file = new Lowestoft(text, origin);
        while (true) {
            String found = file.next("a survey titled " + title);
            Span years = file.span("the first and last year");
            double[] season = file.numbers(4, "two codes, and the start and end of the survey");
            double[] ends = file.numbers(2, "the first and last age");
            List<String> columns = ends[0] < 0 ? List.of("value") : names(new Span((int) ends[0], (int) ends[1]));
            double[][] cells = new double[years.count()][];
            int[] lines = new int[years.count()];
            for (int y = 0; y < cells.length; y++) {
                double[] row = file.numbers(1 + columns.size(), "the effort and values for " + years.at(y));
                cells[y] =
                        Arrays.stream(row).skip(1).map(value -> value / row[0]).toArray();
                lines[y] = file.line;
            }
            if (found.equals(title)) {
                return new Grid(origin, "year", years.toArray(), lines, columns, cells, (season[2] + season[3]) / 2);
            }
        }
    }

    private static List<String> names(Span ages) {
        List<String> names = new ArrayList<>();
        for (int age : ages.toArray()) {
            names.add(Integer.toString(age));
        }
        return names;
    }

    private String next(String expected) {
        while (line < lines.length) {
            String text = lines[line++].strip();
            if (!text.isEmpty() && !text.startsWith("#")) {
                return text;
            }
        }
        throw fault("the file ends", expected);
    }

    private Span span(String expected) {
        double[] ends = numbers(2, expected);
        return new Span((int) ends[0], (int) ends[1]);
    }

    private double[] numbers(int count, String expected) {
        String[] fields = next(expected).split("#", -1)[0].strip().split("\\s+");
        if (fields.length < count) {
            throw fault("there are " + fields.length + " numbers, not " + count, expected);
        }
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            try {
                values[i] = fields[i].equals("NA") ? Double.NaN : Double.parseDouble(fields[i]);
            } catch (NumberFormatException e) {
                throw fault("\"" + fields[i] + "\" is not a number", expected);
            }
        }
        return values;
    }

    private InputException fault(String cause, String expected) {
        return new InputException(origin + ", line " + line, cause, "Expected " + expected);
    }
}
