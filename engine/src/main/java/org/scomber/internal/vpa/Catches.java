package org.scomber.internal.vpa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Domain;
import org.scomber.internal.input.Section;
import org.scomber.internal.input.Table;
import org.scomber.internal.input.Tables;
import org.scomber.internal.input.Words;

/**
 * The catch at age of all fleets together, and the rules by which cohorts are worked back from it.
 *
 * @param table the first fleet's, which messages point to
 * @param numbers by year and age, like {@code halfYearLoss}, which is exp(M/2)
 * @param alpha F of the last age over F of the age before it
 * @param floor the least that a catch counts as, where a zero would not do
 */
record Catches(
        Stock stock,
        Table table,
        double[][] numbers,
        double[][] halfYearLoss,
        CatchEquation equation,
        double alpha,
        double floor) {
    private static final double FLOOR = 0.001;

    static Catches read(Section root, Tables tables, Stock stock) {
        List<Section> fleets = root.entries("fleet");
        if (fleets.isEmpty()) {
            throw root.stop("fleet", "the case has no [[fleet]]", "Add one with a name and its catch_at_age");
        }
        List<Table> read = new ArrayList<>();
        double[][] numbers = stock.filled(0);
        double[][] halfYearLoss = stock.filled(0);
        for (Section fleet : fleets) {
            Table table = tables.table(fleet, "catch_at_age");
            read.add(table);
            table.warnOfRowsOutside(stock.allYears());
            table.warnOfAgesOutside(stock.ages());
            double[][] own = table.complete(stock.years(), stock.ages(), Domain.NOT_NEGATIVE);
            for (int y = 0; y < own.length; y++) {
                for (int a = 0; a < own[y].length; a++) {
                    numbers[y][a] += own[y][a];
                    halfYearLoss[y][a] = Elementary.exp(stock.naturalMortality()[y][a] / 2);
                }
            }
        }
        Section vpa = root.section("vpa");
        Catches catches = new Catches(
                stock,
                read.get(0),
                numbers,
                halfYearLoss,
                vpa.choice("catch_equation", CatchEquation.POPE),
                vpa.number("alpha", Domain.POSITIVE, 1),
                floorFor(numbers));
        catches.checkZeros();
        catches.warnOfZeros();
        catches.warnOfFloor();
        return catches;
    }

    /** In a unit so large that no catch is well above the usual floor, that would stand in for the data. */
    private static double floorFor(double[][] numbers) {
        double greatest = 0;
        for (double[] row : numbers) {
            for (double caught : row) {
                greatest = Math.max(greatest, caught);
            }
        }
        double floor = FLOOR;
        while (greatest > 0 && greatest < 100 * floor) {
            floor *= 1e-6;
        }
        return floor;
    }

    /** The position of the last year. */
    int last() {
        return numbers.length - 1;
    }

    /** The position of the last age. */
    int oldest() {
        return numbers[0].length - 1;
    }

    /** C' = max(C, floor). */
    double floored(int y, int a) {
        return Math.max(numbers[y][a], floor);
    }

    /** Whether the back-calculation gives F = 0 there. */
    boolean isUnfished(int y, int a) {
        return equation == CatchEquation.POPE && numbers[y][Math.min(a, oldest() - 1)] == 0;
    }

    private boolean hasZero(int y) {
        return Arrays.stream(numbers[y]).anyMatch(caught -> caught == 0);
    }

    private void warnOfZeros() {
        List<Integer> years = new ArrayList<>();
        for (int y = 0; y < last(); y++) {
            if (hasZero(y)) {
                years.add(stock.years().at(y));
            }
        }
        if (!years.isEmpty()) {
            table.warn("a catch is 0 in " + Words.runs(years) + ", and is taken to mean that no fish were caught");
        }
    }

    private void checkZeros() {
        int complete = last();
        while (complete >= 0 && hasZero(complete)) {
            complete--;
        }
        for (int a = 0; a <= oldest(); a++) {
            if (numbers[last()][a] == 0) {
                report(
                        last(),
                        a,
                        "the catch is 0 in the last year, so it says nothing of its cohort's size",
                        complete < 0
                                ? "Leave this age out, or merge it into the plus group"
                                : "End stock.years in " + stock.years().at(complete)
                                        + ", the last year with a catch at every age");
            }
        }
        // Without a plus group, the last age's numbers are its catch over the F of the age before.
        for (int y = 0; y < last() && equation == CatchEquation.POPE && !stock.plusGroup(); y++) {
            for (int a = oldest() - 1; a <= oldest(); a++) {
                if (numbers[y][a] == 0 && (a < oldest() || y > 0)) {
                    report(
                            y,
                            a,
                            "the catch is 0, and with no plus group Pope's equation needs a catch of both of the last"
                                    + " two ages",
                            "Use a plus group, fewer ages, or catch_equation = \"baranov\"");
                }
            }
        }
    }

    private void warnOfFloor() {
        int from = equation == CatchEquation.BARANOV ? 0 : stock.plusGroup() ? oldest() - 1 : oldest() + 1;
        List<Integer> years = new ArrayList<>();
        for (int y = 0; y < last(); y++) {
            for (int a = from; a <= oldest(); a++) {
                if (numbers[y][a] < floor) {
                    years.add(stock.years().at(y));
                    break;
                }
            }
        }
        if (!years.isEmpty()) {
            table.warn("a catch below " + Words.number(floor) + " counts as " + Words.number(floor)
                    + (equation == CatchEquation.POPE ? " in sharing out the plus group" : "") + " in "
                    + Words.runs(years) + "; if that is not a negligible catch, use a smaller unit");
        }
    }

    void report(int y, int a, String cause, String fix) {
        table.report(stock.years().at(y), Integer.toString(stock.ages().at(a)), cause, fix);
    }
}
