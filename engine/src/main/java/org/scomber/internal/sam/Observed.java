package org.scomber.internal.sam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Var;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Table;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Range;
import org.scomber.internal.model.Source;

/**
 * The catch at age or an index, and its lognormal errors.
 *
 * @param ages those of the columns; a series has one column, whose age is {@link Lognormal#SERIES}
 * @param values by year and column, with NaN where there is none
 * @param sigmaNames the parameter of each column
 * @param rhoNames the parameter that links each column to the next; empty if errors are independent
 */
record Observed(
        Source source, Span years, int[] ages, double[][] values, List<String> sigmaNames, List<String> rhoNames) {
    private enum Correlation {
        INDEPENDENT,
        AR1
    }

    static Observed series(Source source, Table table, Stock stock, String sigmaName) {
        return new Observed(
                source,
                stock.years(),
                new int[] {Lognormal.SERIES},
                values(table, List.of("value"), stock),
                List.of(sigmaName),
                List.of());
    }

    /** The given ages of a table; any others of its span count as missing. */
    static Observed byAge(
            Source source, Section section, Table table, Stock stock, Span ages, int[] used, String sigmaLabel) {
        AgeGroups sigmaGroups = AgeGroups.readPartial(section, "sigma_groups", stock.ages(), AgeGroups.one(ages));
        sigmaGroups.require(section, "sigma_groups", used);
        boolean correlated =
                section.choice("correlation", Correlation.INDEPENDENT) == Correlation.AR1 && ages.count() > 1;
        Span pairs = new Span(ages.first(), Math.max(ages.first(), ages.last() - 1));
        AgeGroups rhoGroups = AgeGroups.read(section, "correlation_groups", pairs, AgeGroups.one(pairs));
        List<String> columns = new ArrayList<>();
        List<String> sigmaNames = new ArrayList<>();
        List<String> rhoNames = new ArrayList<>();
        for (int age : ages.toArray()) {
            boolean isUsed = Arrays.binarySearch(used, age) >= 0;
            columns.add(isUsed ? Integer.toString(age) : "");
            sigmaNames.add(
                    sigmaGroups.groupOf(age) == AgeGroups.NONE
                            ? ""
                            : name(source, "sigma", sigmaLabel, sigmaGroups.labelOf(age)));
            if (correlated && rhoGroups.groupOf(age) != AgeGroups.NONE) {
                rhoNames.add(name(source, "rho", source.name(), rhoGroups.labelOf(age)));
            }
        }
        return new Observed(source, stock.years(), ages.toArray(), values(table, columns, stock), sigmaNames, rhoNames);
    }

    private static String name(Source source, String kind, String label, String group) {
        return source.fleet()
                ? Parameters.name(kind + "_catch", group)
                : Parameters.name(kind + "_index", label, group);
    }

    /** A table with nothing in the case's last year keeps that lag in a peel. */
    private static double[][] values(Table table, List<String> columns, Stock stock) {
        Span all = stock.allYears();
        table.warnOfRowsOutside(all);
        double[][] values = new double[all.count()][columns.size()];
        List<String> used = new ArrayList<>(columns);
        used.removeAll(List.of(""));
        double[][] read = table.positive(used, all);
        for (int c = 0; c < columns.size(); c++) {
            double[] column = columns.get(c).isEmpty() ? null : read[used.indexOf(columns.get(c))];
            for (int y = 0; y < values.length; y++) {
                values[y][c] = column == null ? Double.NaN : column[y];
            }
        }
        double[][] kept = Arrays.copyOf(values, stock.years().count());
        if (!hasValue(values[values.length - 1])) {
            kept[kept.length - 1] = values[values.length - 1];
        }
        return kept;
    }

    private static boolean hasValue(double[] row) {
        for (double value : row) {
            if (!Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    /** The oldest age that has a value, or -1 if there is none or this is a series. */
    int oldestSeen() {
        int oldest = -1;
        for (double[] row : values) {
            for (int c = 0; c < ages.length; c++) {
                if (!Double.isNaN(row[c]) && ages[c] != Lognormal.SERIES) {
                    oldest = Math.max(oldest, ages[c]);
                }
            }
        }
        return oldest;
    }

    /** The years that have a value, or those that have none. */
    List<Integer> yearsWith(boolean values) {
        List<Integer> found = new ArrayList<>();
        for (int y = 0; y < years.count(); y++) {
            if (hasValue(this.values[y]) == values) {
                found.add(years.at(y));
            }
        }
        return found;
    }

    /** One year's observations, given the log of each column's fitted value. Correlations multiply across missing ages. */
    void observe(Description description, int y, IntFunction<Var> logFitted) {
        Parameters parameters = description.parameters();
        Lognormal earlier = null;
        for (int c = 0; c < ages.length; c++) {
            if (!Double.isNaN(values[y][c])) {
                Lognormal observation = Lognormal.atAge(
                        source,
                        years.at(y),
                        ages[c],
                        values[y][c],
                        logFitted.apply(c),
                        parameters.positive(sigmaNames.get(c), 0.5));
                description.observe(linked(description, observation, earlier));
                earlier = observation;
            }
        }
    }

    private Lognormal linked(Description description, Lognormal observation, @Nullable Lognormal earlier) {
        if (earlier == null || rhoNames.isEmpty()) {
            return observation;
        }
        Var correlation = description.constant(1);
        for (int age = earlier.age(); age < observation.age(); age++) {
            correlation = correlation.times(
                    description.parameters().free(rhoNames.get(age - ages[0]), new Range(0, 1, true), 0.5));
        }
        return observation.given(earlier, correlation);
    }
}
