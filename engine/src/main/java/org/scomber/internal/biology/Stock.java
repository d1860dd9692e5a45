package org.scomber.internal.biology;

import java.util.ArrayList;
import java.util.List;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Limits;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Tables;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Scope;

/**
 * The {@code [stock]} keys that the age-structured families share. Matrices are by year and age.
 *
 * @param years those that are fitted
 * @param allYears those of the case, which a peel ends before
 */
public record Stock(
        Span years,
        Span allYears,
        Span ages,
        boolean plusGroup,
        double spawningTime,
        double[][] naturalMortality,
        double[][] weight,
        double[][] maturity) {
    public static final int FEWEST_YEARS = 3;

    public static Stock read(Section stock, Scope scope, Tables tables, int fewestAges) {
        Span allYears = years(stock, scope);
        Span years = scope.cut(allYears);
        Span ages = ages(stock, fewestAges);
        Limits.check(
                (long) allYears.count() * ages.count(), Limits.YEARS_BY_AGES, "years times ages", stock.place("years"));
        return new Stock(
                years,
                allYears,
                ages,
                stock.flag("plus_group", true),
                stock.number("spawning_time", Domain.SHARE, 0),
                tables.byAge(stock, "natural_mortality", years, ages, Domain.NOT_NEGATIVE),
                tables.byAge(stock, "weight", years, ages, Domain.NOT_NEGATIVE),
                tables.byAge(stock, "maturity", years, ages, Domain.SHARE));
    }

    /** The case's years, of which enough must be left in this scope. */
    public static Span years(Section stock, Scope scope) {
        Span years = stock.span("years");
        if ((long) years.last() - years.first() >= Limits.YEARS) {
            throw stock.stop(
                    "years",
                    years + " is more than the limit of " + Limits.YEARS + " years",
                    "Check the first and last year");
        }
        if (scope.cut(years).count() < FEWEST_YEARS) {
            throw stock.stop(
                    "years",
                    "fewer than " + FEWEST_YEARS + " years are left to fit",
                    scope.peel() > 0 ? "Ask for fewer peels" : "Give more years");
        }
        return years;
    }

    public static Span ages(Section stock, int fewest) {
        Span ages = stock.span("ages");
        if (ages.first() < 0 || ages.last() > Limits.AGES || ages.count() < fewest) {
            throw stock.stop(
                    "ages", "the ages are " + ages, "Give at least " + fewest + " ages, between 0 and " + Limits.AGES);
        }
        return ages;
    }

    /** Whether a fish of any of these ages counts towards a measure, in the year at this position. */
    public boolean canHold(Measure measure, int y, int[] someAges) {
        for (int age : someAges) {
            if (measure.unit(weight[y][ages.indexOf(age)], maturity[y][ages.indexOf(age)]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** It is a fault if the spawning biomass of one of these years can only be 0. */
    public void requireSpawners(Section stock, Span needed) {
        List<Integer> barren = new ArrayList<>();
        for (int year : needed.toArray()) {
            if (!canHold(Measure.SSB, years.indexOf(year), ages.toArray())) {
                barren.add(year);
            }
        }
        if (!barren.isEmpty()) {
            stock.report(
                    "maturity",
                    "no age has both maturity and weight in " + Words.runs(barren) + ", and the model needs spawners",
                    "Give the mature ages a maturity and a weight above 0");
        }
    }

    /** The same value for every year and age. */
    public double[][] filled(double value) {
        return Tables.filled(years, ages, value);
    }
}
