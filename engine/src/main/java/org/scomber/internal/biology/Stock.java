package org.scomber.internal.biology;

import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Limits;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Tables;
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

    /** The same value for every year and age. */
    public double[][] filled(double value) {
        return Tables.filled(years, ages, value);
    }
}
