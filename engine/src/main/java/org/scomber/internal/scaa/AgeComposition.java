package org.scomber.internal.scaa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Words;

/**
 * The age samples of a fleet or an index.
 *
 * @param counts by year and the stock's ages; they sum to the sample size, and are all 0 in a year that is not used
 */
record AgeComposition(Table table, double[][] counts) {
    /** What is done to a year's row, and the warning for it. */
    private enum Note {
        GAPS("some cells are missing or negative in %s, and count as 0"),
        OUTSIDE("there are fish outside the ages of this source in %s, which count as 0"),
        NO_SIZE("there is no sample_size above 0 in %s, so the composition is not used there"),
        TOO_FEW("fewer than two ages have fish in %s, so the composition is not used there");

        private final String warning;

        Note(String warning) {
            this.warning = warning;
        }
    }

    /** A fleet has no composition in a year without a yield; an index has one even without a value. */
    static AgeComposition read(Section source, Table table, Stock stock, Span seen, Totals totals, boolean isFleet) {
        Span years = stock.years();
        table.warnOfRowsOutside(stock.allYears());
        table.warnOfAgesOutside(stock.ages());
        checkColumns(table, seen);
        double[] sizes = Totals.keyOrColumn(source, totals.table(), "sample_size", Domain.NOT_NEGATIVE, years);
        double[][] rows = cells(table, years, stock.ages());
        double[][] cells = cells(table, years, seen);
        double[][] counts = stock.filled(0);
        Map<Note, List<Integer>> notes = new EnumMap<>(Note.class);
        for (int y = 0; y < counts.length; y++) {
            if ((isFleet && !totals.has(y)) || Arrays.stream(rows[y]).allMatch(Double::isNaN)) {
                continue;
            }
            double[] fish = positive(cells[y]);
            boolean used = sizes[y] > 0 && fish.length >= 2;
            for (Note note : notes(rows[y], cells[y], sizes[y], used, totals.derived())) {
                notes.computeIfAbsent(note, unused -> new ArrayList<>()).add(years.at(y));
            }
            double scale = sizes[y] / Arrays.stream(fish).sum();
            for (int a = 0; a < seen.count() && used; a++) {
                counts[y][stock.ages().indexOf(seen.at(a))] = cells[y][a] > 0 ? cells[y][a] * scale : 0;
            }
        }
        notes.forEach((note, when) -> table.warn(note.warning.replace("%s", Words.runs(when))));
        return new AgeComposition(table, counts);
    }

    /** The gaps of a row that is not used as a composition still matter if it is summed for a yield. */
    private static List<Note> notes(double[] row, double[] seen, double size, boolean used, boolean summed) {
        List<Note> notes = new ArrayList<>();
        if (!used) {
            notes.add(size > 0 ? Note.TOO_FEW : Note.NO_SIZE);
        }
        if ((used || summed) && !Arrays.stream(seen).allMatch(cell -> cell >= 0)) {
            notes.add(Note.GAPS);
        }
        if (used && positive(row).length > positive(seen).length) {
            notes.add(Note.OUTSIDE);
        }
        return notes;
    }

    private static double[] positive(double[] cells) {
        return Arrays.stream(cells).filter(cell -> cell > 0).toArray();
    }

    private static void checkColumns(Table table, Span seen) {
        List<Integer> absent = new ArrayList<>();
        for (int age : seen.toArray()) {
            if (!table.has(Integer.toString(age))) {
                absent.add(age);
            }
        }
        if (!absent.isEmpty()) {
            table.report(
                    "there is no column for age " + Words.runs(absent),
                    "Add a column for each of ages " + seen + ", with 0 where there are no fish, or narrow ages");
        }
    }

    /** By year and age, with NaN for an age that has no column. */
    static double[][] cells(Table table, Span years, Span ages) {
        double[][] rows = table.rows(years);
        double[][] cells = new double[years.count()][ages.count()];
        for (int a = 0; a < ages.count(); a++) {
            int column = table.grid().columns().indexOf(Integer.toString(ages.at(a)));
            for (int y = 0; y < cells.length; y++) {
                cells[y][a] = column < 0 ? Double.NaN : rows[y][column];
            }
        }
        return cells;
    }

    boolean isSampled(int y) {
        for (double count : counts[y]) {
            if (count > 0) {
                return true;
            }
        }
        return false;
    }
}
