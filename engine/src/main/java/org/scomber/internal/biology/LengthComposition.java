package org.scomber.internal.biology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;
import org.scomber.internal.input.Words;

/**
 * A fleet's {@code length_composition}.
 *
 * @param midpoints of the bins, rising
 * @param counts by year and bin; all 0 in a year without a sample
 */
public record LengthComposition(Table table, double[] midpoints, double[][] counts) {
    public static final String KEY = "length_composition";

    /** A row that is absent, wholly empty or all 0 is no sample. A partly empty one is a fault. */
    public static LengthComposition read(Section fleet, Span years, Span allYears) {
        Table table = Tables.CONTRACT.table(fleet, KEY);
        table.warnOfRowsOutside(allYears);
        double[] midpoints = table.bins();
        List<String> columns = table.grid().columns();
        for (int j = 0; j < midpoints.length; j++) {
            table.partial(columns.get(j), years, Domain.NOT_NEGATIVE);
            if (j > 0 && !(midpoints[j] > midpoints[j - 1])) {
                table.report(
                        "the bin " + columns.get(j) + " follows " + columns.get(j - 1),
                        "Put the columns in rising order of length");
            }
        }
        if (midpoints.length < 2) {
            table.report("there are fewer than 2 length bins", "Give a column for each bin, named by its midpoint");
        }
        double[][] counts = table.rows(years);
        List<Integer> empty = new ArrayList<>();
        for (int t = 0; t < counts.length; t++) {
            long missing = Arrays.stream(counts[t]).filter(Double::isNaN).count();
            if (missing > 0 && missing < midpoints.length) {
                table.report(
                        years.at(t),
                        "",
                        "the row is partly empty",
                        "Write 0 in a bin without fish, or leave the whole row empty");
            }
            if (missing > 0) {
                Arrays.fill(counts[t], 0);
            } else if (Arrays.stream(counts[t]).sum() == 0) {
                empty.add(years.at(t));
            }
        }
        if (!empty.isEmpty()) {
            table.warn("there are no fish in " + Words.runs(empty) + ", so that is read as no sample");
        }
        return new LengthComposition(table, midpoints, counts);
    }

    /** Whether the year at this position has a sample. */
    public boolean isSampled(int t) {
        for (double count : counts[t]) {
            if (count > 0) {
                return true;
            }
        }
        return false;
    }
}
