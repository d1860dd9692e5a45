package org.scomber.internal.vpa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scomber.ad.Var;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters;

/**
 * How the parameters give F at every age in the last year.
 *
 * @param averageYears how many years just before the last are averaged
 * @param firstAgeF the F that gives {@code last_recruitment}, or NaN
 */
record TerminalF(Catches catches, Kind kind, int averageYears, double firstAgeF) {
    enum Kind {
        ALL_AGES,
        SELECTIVITY_UPDATE,
        AVERAGE
    }

    private static final int MOST_SWEEPS = 1000;
    private static final double SETTLED = 1e-12;

    static TerminalF read(Section vpa, Kind kind, Catches catches) {
        int averageYears = vpa.integer("average_years", 1, 1000, 3);
        TerminalF terminal = new TerminalF(catches, kind, averageYears, firstAgeF(vpa, kind, catches));
        if (kind != Kind.ALL_AGES && averageYears > catches.last()) {
            vpa.report(
                    "average_years",
                    averageYears + " years are to be averaged, and only " + catches.last() + " come before the last",
                    "Average fewer years");
        } else if (kind != Kind.ALL_AGES) {
            terminal.checkAveragedCatches(vpa);
        }
        return terminal;
    }

    private static double firstAgeF(Section vpa, Kind kind, Catches catches) {
        double recruits = vpa.number("last_recruitment", Domain.POSITIVE, Double.NaN);
        Stock stock = catches.stock();
        if (Double.isNaN(recruits)) {
            return Double.NaN;
        }
        if (kind != Kind.AVERAGE) {
            vpa.warn("last_recruitment", "this applies only with terminal_f = \"average\", and is not used");
            return Double.NaN;
        }
        if (!stock.years().equals(stock.allYears())) {
            vpa.warn("last_recruitment", "this is for " + stock.allYears().last() + ", and is not used");
            return Double.NaN;
        }
        double caught = catches.numbers()[catches.last()][0];
        double m = stock.naturalMortality()[catches.last()][0];
        double fewest = catches.equation().fewest(caught, m);
        if (recruits <= fewest) {
            vpa.report(
                    "last_recruitment",
                    Words.number(recruits) + " recruits are too few for their catch of " + Words.number(caught),
                    "Give more than " + Words.number(fewest) + ", in the unit of the catch");
        }
        return catches.equation().mortality(caught, recruits, m);
    }

    /** A terminal F of 0 would make its cohort infinite, and a year with no F has no selectivity. */
    private void checkAveragedCatches(Section vpa) {
        Stock stock = catches.stock();
        Span averaged =
                new Span(stock.years().at(firstAveraged()), stock.years().last() - 1);
        for (int a = 0; a < catches.oldest(); a++) {
            int age = a;
            boolean given = a == 0 && !Double.isNaN(firstAgeF);
            if (!given && IntStream.range(firstAveraged(), catches.last()).allMatch(y -> catches.isUnfished(y, age))) {
                vpa.report(
                        "average_years",
                        "age " + stock.ages().at(a) + " has no catch in " + averaged + ", so its average F is 0",
                        "Average more years");
            }
        }
        for (int y = firstAveraged(); y < catches.last() && kind == Kind.SELECTIVITY_UPDATE; y++) {
            int year = y;
            if (IntStream.range(0, catches.oldest()).allMatch(a -> catches.isUnfished(year, a))) {
                vpa.report(
                        "average_years",
                        "there is no catch in " + stock.years().at(y) + ", so that year has no selectivity",
                        "Average fewer years, or use terminal_f = \"all-ages\"");
            }
        }
    }

    private int firstAveraged() {
        return catches.last() - averageYears;
    }

    List<String> parameterNames() {
        if (kind != Kind.ALL_AGES) {
            return List.of("f_terminal");
        }
        List<String> names = new ArrayList<>();
        for (int a = 0; a < catches.oldest(); a++) {
            names.add(Parameters.name("f_terminal", catches.stock().ages().at(a)));
        }
        return names;
    }

    /** F at every age. */
    Var[] byAge(Var[] parameters) {
        int oldest = catches.oldest();
        if (kind == Kind.ALL_AGES) {
            Var[] all = Arrays.copyOf(parameters, oldest + 1);
            all[oldest] = parameters[oldest - 1].times(catches.alpha());
            return all;
        }
        return CohortBlock.apply(catches, parameters, oldest + 1, (cohorts, in, out, slopes) -> {
            if (kind == Kind.AVERAGE) {
                average(cohorts, in[0], out, slopes[0]);
            } else {
                updateSelectivity(cohorts, in[0], out, slopes[0]);
            }
        });
    }

    /** From the last age down, each F is the mean at that age of the years before, which the older cohorts have fixed. */
    private void average(Cohorts cohorts, double oldestF, double[] terminal, double[] slopes) {
        Arrays.fill(terminal, oldestF);
        slopes[catches.oldest()] = 1;
        for (int a = catches.oldest() - 1; a >= 0; a--) {
            cohorts.backCalculate(terminal, firstAveraged());
            terminal[a] = 0;
            for (int y = firstAveraged(); y < catches.last(); y++) {
                terminal[a] += cohorts.f[y][a] / averageYears;
                slopes[a] += cohorts.fSlope[y][a] * slopes[cohorts.cohort(y, a)] / averageYears;
            }
        }
        if (!Double.isNaN(firstAgeF)) {
            terminal[0] = firstAgeF;
            slopes[0] = 0;
        }
    }

    /** α F[B] / F[A] - 1 in the last year, which an untuned VPA makes 0. */
    double imbalance(Cohorts cohorts, double oldestF) {
        double[] terminal = new double[catches.oldest() + 1];
        average(cohorts, oldestF, terminal, new double[terminal.length]);
        return catches.alpha() * terminal[catches.oldest() - 1] / oldestF - 1;
    }

    /** F = peak × S, where S is the mean selectivity of the years before, given F. The slopes reach their fixed point with it. */
    private void updateSelectivity(Cohorts cohorts, double peak, double[] terminal, double[] slopes) {
        Arrays.fill(terminal, peak);
        Arrays.fill(slopes, 1);
        double[] sum = cohorts.sum;
        double[] sumSlope = cohorts.sumSlope;
        double moved = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved >= SETTLED; sweep++) {
            cohorts.backCalculate(terminal, firstAveraged());
            int most = sumSelectivities(cohorts, slopes, sum, sumSlope);
            moved = 0;
            for (int a = 0; a < terminal.length; a++) {
                double selectivity = sum[a] / sum[most];
                moved = Math.max(moved, Math.abs(selectivity - terminal[a] / peak));
                terminal[a] = peak * selectivity;
                slopes[a] = selectivity + peak * (sumSlope[a] - selectivity * sumSlope[most]) / sum[most];
            }
        }
        if (!(moved < SETTLED)) {
            Arrays.fill(terminal, Double.NaN);
        }
    }

    /** Sums F / max F over the averaged years, with its slope in the peak, and gives the age with the largest sum. */
    private int sumSelectivities(Cohorts cohorts, double[] terminalSlopes, double[] sum, double[] sumSlope) {
        Arrays.fill(sum, 0);
        Arrays.fill(sumSlope, 0);
        for (int y = firstAveraged(); y < catches.last(); y++) {
            int most = cohorts.mostFished(y);
            double highest = cohorts.f[y][most];
            double highestSlope = cohorts.fSlope[y][most] * terminalSlopes[cohorts.cohort(y, most)];
            for (int a = 0; a < sum.length; a++) {
                double selectivity = cohorts.f[y][a] / highest;
                double slope = cohorts.fSlope[y][a] * terminalSlopes[cohorts.cohort(y, a)];
                sum[a] += selectivity;
                sumSlope[a] += (slope - selectivity * highestSlope) / highest;
            }
        }
        int largest = 0;
        for (int a = 1; a < sum.length; a++) {
            largest = sum[a] > sum[largest] ? a : largest;
        }
        return largest;
    }
}
