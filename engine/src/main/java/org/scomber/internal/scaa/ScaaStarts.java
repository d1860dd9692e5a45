package org.scomber.internal.scaa;

import java.util.Arrays;
import java.util.List;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.biology.Stock;

/**
 * Starts that follow the units of the data, and that already fit the yields: a stock with constant recruitment, just large
 * enough to give them at a moderate F. Yields are the most precise data, so a start that misses them is far out.
 */
final class ScaaStarts {
    /** The F of the first year's age structure. */
    private static final double LIGHT_F = 0.1;

    private static final double HIGHEST_MEAN_F = 0.2;
    private static final double HIGHEST_F = 0.7;
    private static final double GROWTH = 1.3;
    private static final int MOST_TRIALS = 60;

    /** The mean of the stock's M. */
    final double mortality;
    /** By year and age. */
    final double[][] numbers;
    /** By fleet and year. */
    final double[][] fishing;

    private final Stock stock;
    private final List<Gear> fleets;
    private final double[][][] selectivity;
    private final int years;
    private final int ages;

    ScaaStarts(Stock stock, List<Gear> fleets) {
        this.stock = stock;
        this.fleets = fleets;
        years = stock.years().count();
        ages = stock.ages().count();
        numbers = new double[years][ages];
        fishing = new double[fleets.size()][years];
        selectivity = fleets.stream().map(this::selectivity).toArray(double[][][]::new);
        mortality = Arrays.stream(stock.naturalMortality())
                .flatMapToDouble(Arrays::stream)
                .average()
                .orElseThrow();
        double recruits = leastRecruits();
        for (int trial = 0; trial < MOST_TRIALS && !bearsYields(recruits); trial++) {
            recruits *= GROWTH;
        }
    }

    /** By year and age, at its starts. */
    private double[][] selectivity(Gear gear) {
        double[][] byYear = new double[years][];
        for (SelectivityBlock block : gear.blocks()) {
            double[] curve = block.start(stock.ages());
            for (int y : block.positions(stock.years())) {
                byYear[y] = curve;
            }
        }
        return byYear;
    }

    private double survivorship(int a) {
        return Elementary.exp(-(mortality + LIGHT_F) * a);
    }

    /** Those of a steady stock whose biomass is twice the mean yield. */
    private double leastRecruits() {
        double biomass = 0;
        double landed = 0;
        for (int y = 0; y < years; y++) {
            for (int a = 0; a < ages; a++) {
                biomass += survivorship(a) * stock.weight()[y][a];
            }
            for (Gear fleet : fleets) {
                landed += fleet.totals().values()[y];
            }
        }
        return 2 * landed / (biomass > 0 ? biomass : 1);
    }

    /** Projects the stock, and says whether F stayed moderate. */
    private boolean bearsYields(double recruits) {
        Arrays.setAll(numbers[0], a -> recruits * survivorship(a));
        double sum = 0;
        double highest = 0;
        for (int y = 0; y < years; y++) {
            double[] z = fish(y);
            double full = 0;
            for (double[] fleet : fishing) {
                full += fleet[y];
            }
            sum += full;
            highest = Math.max(highest, full);
            if (y + 1 < years) {
                numbers[y + 1][0] = recruits;
                for (int a = 1; a < ages; a++) {
                    numbers[y + 1][a] = numbers[y][a - 1] * Elementary.exp(-z[a - 1]);
                }
                numbers[y + 1][ages - 1] += stock.plusGroup() ? numbers[y][ages - 1] * Elementary.exp(-z[ages - 1]) : 0;
            }
        }
        return sum / years <= HIGHEST_MEAN_F && highest <= HIGHEST_F;
    }

    /** Sets each fleet's F from yield ≈ F Σ s weight N / (1 + Z / 2), and returns Z. */
    private double[] fish(int y) {
        double[] z = stock.naturalMortality()[y];
        for (int round = 0; round < 4; round++) {
            double[] next = stock.naturalMortality()[y].clone();
            for (int k = 0; k < fishing.length; k++) {
                Gear fleet = fleets.get(k);
                double available = 0;
                for (int a = 0; a < ages; a++) {
                    available += selectivity[k][y][a] * fleet.weight()[y][a] * numbers[y][a] / (1 + z[a] / 2);
                }
                fishing[k][y] = available > 0 ? Math.min(fleet.totals().values()[y] / available, 2 * HIGHEST_F) : 0;
                for (int a = 0; a < ages; a++) {
                    next[a] += fishing[k][y] * selectivity[k][y][a];
                }
            }
            z = next;
        }
        return z;
    }

    /** log N, for a stock whose first log recruitment is the one given, as a case may change it. */
    double logNumbers(int y, int a, double firstLogRecruits) {
        return firstLogRecruits + Elementary.log(numbers[y][a] / numbers[0][0]);
    }

    /** The geometric mean of an index's values over what it measures of this stock. */
    double catchability(Gear index) {
        double[][] selected = selectivity(index);
        double sum = 0;
        int values = 0;
        for (int y = 0; y < years; y++) {
            double measured = 0;
            for (int a = 0; a < ages; a++) {
                measured += selected[y][a]
                        * numbers[y][a]
                        * index.measure().unit(index.weight()[y][a], stock.maturity()[y][a]);
            }
            if (index.totals().has(y) && measured > 0) {
                sum += Elementary.log(index.totals().values()[y] / measured);
                values++;
            }
        }
        return Elementary.exp(sum / Math.max(values, 1) + index.timing() * (mortality + LIGHT_F));
    }
}
