package org.scomber.internal.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers as a file holds them, with NaN for a missing one.
 *
 * @param origin what to call it in a message
 * @param rowName "year", or "age" for a table with a row an age
 * @param rows the year or age of each row
 * @param lines the line of the file that each row is on, or 0 if it has none
 * @param timing of a Lowestoft survey, and otherwise NaN
 */
public record Grid(
        String origin, String rowName, int[] rows, int[] lines, List<String> columns, double[][] cells, double timing) {
    /** A table by year that is in no file of its own. */
    public static Grid byYear(String origin, int[] years, List<String> columns, double[][] cells) {
        return new Grid(origin, "year", years, new int[years.length], columns, cells, Double.NaN);
    }

    /** As a case would write it out: the values of each column by its name. */
    public Map<String, Object> asColumns() {
        Map<String, Object> table = new LinkedHashMap<>();
        table.put(rowName, rows.clone());
        for (int j = 0; j < columns.size(); j++) {
            double[] column = new double[rows.length];
            for (int i = 0; i < column.length; i++) {
                column[i] = cells[i][j];
            }
            table.put(columns.get(j), column);
        }
        return table;
    }
}
