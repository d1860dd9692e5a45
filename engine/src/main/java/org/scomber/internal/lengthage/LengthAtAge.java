package org.scomber.internal.lengthage;

import java.util.Arrays;
import org.scomber.internal.biology.LengthComposition;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;
import org.scomber.internal.input.Words;

/** Reads P[a][j], the chance that a caught fish of age a is in length bin j. */
final class LengthAtAge {
    private static final String KEY = "length_at_age";

    private LengthAtAge() {}

    static double[][] read(Section fleet, Stock stock, LengthComposition lengths) {
        Span ages = stock.ages();
        boolean openLastBin = fleet.flag("length_plus_group", true);
        double[] midpoints = lengths.midpoints();
        for (int j = 2; j < midpoints.length; j++) {
            double width = midpoints[1] - midpoints[0];
            if (Math.abs(midpoints[j] - midpoints[j - 1] - width) > 1e-6 * width) {
                lengths.table()
                        .report(
                                "the bins change width at " + Words.number(midpoints[j]),
                                "Give bins of equal width, with 0 in those that have no fish");
            }
        }
        double[][] key = !fleet.has(KEY) || Tables.isTable(fleet, KEY)
                ? fromTable(fleet, ages, midpoints)
                : fromQuantiles(fleet.section(KEY), ages, midpoints, openLastBin);
        if (!fleet.findings().hasFaults()) {
            checkReach(key, lengths, stock.years());
        }
        return key;
    }

    /** The floor of the compositions would hide such fish, and with them a slip in the bins or the lengths at age. */
    private static void checkReach(double[][] key, LengthComposition lengths, Span years) {
        for (int j = 0; j < lengths.midpoints().length; j++) {
            int bin = j;
            boolean isReached = Arrays.stream(key).anyMatch(age -> age[bin] > 0);
            for (int t = 0; t < years.count() && !isReached; t++) {
                if (lengths.counts()[t][j] > 0) {
                    lengths.table()
                            .report(
                                    years.at(t),
                                    lengths.table().grid().columns().get(j),
                                    "there are fish in a bin that no age reaches",
                                    "Check that " + KEY
                                            + " is in the unit of the bins, and widen it; or move stray fish to a bin that is reached");
                }
            }
        }
    }

    private static double[][] fromTable(Section fleet, Span ages, double[] midpoints) {
        Table table = Tables.CONTRACT.table(fleet, KEY);
        if (midpoints.length > 0 && !Arrays.equals(table.bins(), midpoints)) {
            table.report("its bins are not those of the length compositions", "Give it the same columns after age");
        }
        for (String column : table.grid().columns()) {
            table.complete(column, ages, Domain.SHARE);
        }
        return table.rows(ages);
    }

    private static double[][] fromQuantiles(Section lengths, Span ages, double[] midpoints, boolean openLastBin) {
        double[] min = byAge(lengths, "min", ages);
        double[] mean = byAge(lengths, "mean", ages);
        double[] max = byAge(lengths, "max", ages);
        double[][] key = new double[ages.count()][midpoints.length];
        for (int a = 0; a < key.length && min.length + mean.length + max.length == 3 * key.length; a++) {
            double position = (mean[a] - min[a]) / (max[a] - min[a]);
            if (!(max[a] > min[a]
                    && position >= SkewNormal.LEAST_POSITION
                    && position <= SkewNormal.GREATEST_POSITION)) {
                lengths.report(
                        "mean",
                        "at age " + ages.at(a) + " no skew-normal has this mean, min and max",
                        "Put the mean 38.8% to 61.2% of the way from min to max, or give length_at_age as a table");
            } else if (midpoints.length > 1) {
                key[a] = binned(SkewNormal.matching(min[a], mean[a], max[a]), midpoints, openLastBin);
            }
        }
        return key;
    }

    private static double[] byAge(Section lengths, String key, Span ages) {
        double[] values = lengths.numbers(key, Domain.POSITIVE);
        if (values.length == ages.count()) {
            return values;
        }
        lengths.report(
                key,
                "there are " + values.length + " lengths for " + ages.count() + " ages",
                "Give a list with one for each of ages " + ages);
        return new double[0];
    }

    /** The first bin takes all shorter fish. */
    private static double[] binned(SkewNormal length, double[] midpoints, boolean openLastBin) {
        double halfWidth = (midpoints[1] - midpoints[0]) / 2;
        double[] shares = new double[midpoints.length];
        double below = 0;
        for (int j = 0; j < shares.length; j++) {
            double cumulative = openLastBin && j == shares.length - 1 ? 1 : length.cumulative(midpoints[j] + halfWidth);
            shares[j] = Math.max(0, cumulative - below);
            below = cumulative;
        }
        return shares;
    }
}
