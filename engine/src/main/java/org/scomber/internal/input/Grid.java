package org.scomber.internal.input;

import java.util.List;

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
}
