package org.scomber.internal.lengthcohort;

import java.util.Arrays;
import org.scomber.internal.biology.LengthComposition;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;

/**
 * The one fleet. Its series are by year.
 *
 * @param yields NaN where one is missing
 * @param effortKey the table that effort comes from: {@code effort} or {@code cpue}
 * @param firstFitted the position of the first year with a length sample
 */
record Fleet(
        String name,
        double[] yields,
        double[] effort,
        String effortKey,
        LengthComposition lengths,
        int firstFitted,
        double lengthWeight,
        double yieldWeight) {

    static Fleet read(Section fleet, Span years, Span allYears) {
        Table yieldTable = table(fleet, "yield", allYears);
        double[] yields;
        double[] effort = new double[years.count()];
        if (fleet.has("cpue") && !fleet.has("effort")) {
            yields = yieldTable.complete("value", years, Domain.POSITIVE);
            double[] cpue = table(fleet, "cpue", allYears).complete("value", years, Domain.POSITIVE);
            Arrays.setAll(effort, t -> yields[t] / cpue[t]);
        } else {
            yields = yieldTable.positive("value", years);
            effort = effort(fleet, years, allYears);
        }
        LengthComposition lengths = LengthComposition.read(fleet, years, allYears);
        if (lengths.midpoints().length > 0 && !(lengths.midpoints()[0] > 0)) {
            lengths.table().report("the first bin's midpoint is not above 0", "Name each column by its midpoint");
        }
        int first = 0;
        while (first < years.count() && !lengths.isSampled(first)) {
            first++;
        }
        if (first == years.count()) {
            lengths.table().report("there are no lengths in " + years, "Check the years of the table and of the case");
        } else if (Arrays.stream(yields, first, yields.length).allMatch(Double::isNaN)) {
            yieldTable.report(
                    "there is no yield in the fitted years, " + new Span(years.at(first), years.last()),
                    "Give at least one: nothing else sets the size of the stock");
        }
        return new Fleet(
                fleet.text("name"),
                yields,
                effort,
                fleet.has("effort") ? "effort" : "cpue",
                lengths,
                first,
                fleet.number("length_composition_weight", Domain.POSITIVE, 1),
                fleet.number("yield_weight", Domain.POSITIVE, 1));
    }

    private static double[] effort(Section fleet, Span years, Span allYears) {
        if (!fleet.has("effort")) {
            fleet.report("effort", "there is neither effort nor cpue", "Add one, as in cpue = \"cpue.csv\"");
            return new double[years.count()];
        }
        if (fleet.has("cpue")) {
            fleet.warn("cpue", "this is not used, because the fleet has effort");
        }
        return table(fleet, "effort", allYears).complete("value", years, Domain.POSITIVE);
    }

    private static Table table(Section fleet, String key, Span allYears) {
        Table table = Tables.CONTRACT.table(fleet, key);
        table.warnOfRowsOutside(allYears);
        return table;
    }

    /** The mean over all measured fish of a quantity by year and bin. */
    double meanOverSamples(double[][] quantity) {
        double sum = 0;
        double count = 0;
        for (int t = 0; t < quantity.length; t++) {
            for (int i = 0; i < quantity[t].length; i++) {
                sum += lengths.counts()[t][i] * quantity[t][i];
                count += lengths.counts()[t][i];
            }
        }
        return sum / count;
    }
}
