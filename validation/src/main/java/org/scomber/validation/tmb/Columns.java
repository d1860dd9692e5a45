package org.scomber.validation.tmb;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table of numbers, by column. */
public record Columns(Map<String, double[]> byName) {
    /** Reads a plain CSV file with a header. */
    public static Columns read(Path file) {
        try {
            List<String[]> rows = Files.readAllLines(file).stream()
                    .map(line -> line.split(",", -1))
                    .toList();
            Map<String, double[]> columns = new HashMap<>();
            for (int j = 0; j < rows.get(0).length; j++) {
                int column = j;
                columns.put(
                        rows.get(0)[j],
                        rows.stream()
                                .skip(1)
                                .mapToDouble(row -> Double.parseDouble(row[column]))
                                .toArray());
            }
            return new Columns(columns);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double[] get(String name) {
        double[] column = byName.get(name);
        if (column == null) {
            throw new IllegalArgumentException("The table has no column " + name);
        }
        return column;
    }

    /** A column of labels that count from 1, as positions that count from 0. */
    int[] positions(String name) {
        return Arrays.stream(get(name)).mapToInt(label -> (int) label - 1).toArray();
    }

    /** The greatest of such labels. */
    int levels(String name) {
        return Arrays.stream(positions(name)).max().orElseThrow() + 1;
    }
}
