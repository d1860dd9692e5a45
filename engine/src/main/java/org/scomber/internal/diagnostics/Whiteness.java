package org.scomber.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.scomber.Diagnostics.Tests;
import org.scomber.internal.Statistics;

/** Tests of whether residuals are independent and standard normal. */
final class Whiteness {
    static final NormalDistribution NORMAL = new NormalDistribution();

    private static final int FEWEST = 5;
    /** The chance of any false alarm, over all the tests of a case. */
    private static final double LEVEL = 0.05;

    private record Outcome(String subject, double p, String fault, double statistic) {}

    /** The lag-1 correlation r over m pairs of n values, which is about Normal(-1 / n, 1 / m) if they are independent. */
    private static final class Lag {
        private double products;
        private int pairs;

        void add(double earlier, double later) {
            if (!Double.isNaN(earlier * later)) {
                products += earlier * later;
                pairs++;
            }
        }

        double correlation() {
            return pairs < FEWEST ? Double.NaN : Math.max(-1, Math.min(1, products / pairs));
        }

        double p(int n) {
            return pairs < FEWEST
                    ? Double.NaN
                    : 2 * NORMAL.cumulativeProbability(-Math.abs(correlation() + 1.0 / n) * Math.sqrt(pairs));
        }
    }

    private Whiteness() {}

    /** Residuals in order of year and then bin. Those that are NaN are left out. */
    static Tests test(int[] years, double[] bins, double[] residuals) {
        double[] known = Arrays.stream(residuals).filter(Double::isFinite).toArray();
        int n = known.length;
        double mean = Statistics.mean(known);
        double squares = Arrays.stream(known).map(r -> (r - mean) * (r - mean)).sum();
        double sd = n < 2 ? Double.NaN : Math.sqrt(squares / (n - 1));
        Lag byYear = new Lag();
        Lag byBin = new Lag();
        Map<Double, Double> lastAtBin = new HashMap<>();
        double previous = Double.NaN;
        for (int i = 0; i < residuals.length; i++) {
            double standard = (residuals[i] - mean) / Math.sqrt(squares / n);
            byYear.add(lastAtBin.getOrDefault(bins[i], Double.NaN), standard);
            byBin.add(i > 0 && years[i - 1] == years[i] ? previous : Double.NaN, standard);
            lastAtBin.put(bins[i], standard);
            previous = standard;
        }
        double biasP = Double.NaN;
        double spreadP = Double.NaN;
        if (n >= FEWEST && sd > 0) {
            biasP = 2 * new TDistribution(n - 1).cumulativeProbability(-Math.abs(mean) * Math.sqrt(n) / sd);
            double below = new ChiSquaredDistribution(n - 1).cumulativeProbability(squares);
            spreadP = 2 * Math.min(below, 1 - below);
        }
        return new Tests(
                n, mean, biasP, sd, spreadP, byYear.correlation(), byYear.p(n), byBin.correlation(), byBin.p(n));
    }

    /** Each estimated parameter may take up one residual, as a year's F does its yield, so narrow ones get that allowance. */
    private static double spreadP(Tests tests, int parameters) {
        int freedom = tests.n() - 1 - parameters;
        if (tests.sd() > 1 || Double.isNaN(tests.spreadP())) {
            return tests.spreadP();
        }
        return freedom < 1
                ? 1
                : 2
                        * new ChiSquaredDistribution(freedom)
                                .cumulativeProbability((tests.n() - 1) * tests.sd() * tests.sd());
    }

    /** A sentence for each subject with a test that fails after Bonferroni's correction, the worst first. */
    static List<String> concerns(Map<String, Tests> bySubject, int parameters) {
        List<Outcome> outcomes = new ArrayList<>();
        bySubject.forEach((subject, tests) -> {
            outcomes.add(new Outcome(subject, tests.biasP(), "biased (mean %s)", tests.mean()));
            String spread = tests.sd() > 1 ? "too wide (sd %s)" : "too narrow (sd %s)";
            outcomes.add(new Outcome(subject, spreadP(tests, parameters), spread, tests.sd()));
            outcomes.add(new Outcome(
                    subject, tests.yearCorrelationP(), "correlated between years (%s)", tests.yearCorrelation()));
            outcomes.add(new Outcome(
                    subject, tests.binCorrelationP(), "correlated within a year (%s)", tests.binCorrelation()));
        });
        outcomes.removeIf(outcome -> Double.isNaN(outcome.p()));
        Map<String, List<String>> faults = new LinkedHashMap<>();
        outcomes.stream()
                .filter(outcome -> outcome.p() < LEVEL / outcomes.size())
                .sorted(Comparator.comparingDouble(Outcome::p))
                .forEach(outcome -> faults.computeIfAbsent(outcome.subject(), unused -> new ArrayList<>())
                        .add(outcome.fault().formatted(Conclusion.decimals(outcome.statistic()))));
        return faults.entrySet().stream()
                .map(entry -> entry.getKey() + " are " + Conclusion.listed(entry.getValue()) + ".")
                .toList();
    }
}
