package org.scomber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.fit.Comparability;
import org.scomber.internal.input.Span;

/**
 * Fits to the same observations, ranked by AIC and averaged.
 *
 * @param converged whether all of them did
 * @param reason why some did not
 * @param warnings those of the fits, and then any doubts about comparing them
 * @param models in the order given
 * @param average {@code ssb}, {@code recruitment}, {@code biomass} and {@code f} in the years that all share: estimate =
 *     Σ w x, and se² = Σ w (se² + (x - estimate)²); empty if no fit converged
 */
public record Comparison(
        boolean converged,
        @Nullable String reason,
        List<String> warnings,
        List<Model> models,
        Map<String, Series> average)
        implements Versioned {

    /**
     * One fit. If it did not converge, it has no {@code deltaAic} and a weight of 0.
     *
     * @param caseName written as {@code "case"} in JSON
     * @param aic for {@code length-cohort}, its {@code dataAic}
     * @param weight exp(-deltaAic / 2), scaled so that the weights sum to 1
     */
    public record Model(
            String caseName,
            String title,
            boolean converged,
            double objective,
            int nParameters,
            double aic,
            double deltaAic,
            double weight) {}

    /**
     * Compares fits.
     *
     * @throws InputException if there are none, if their observations differ, or if one has no AIC that can be compared
     */
    public static Comparison of(List<Assessment> assessments) {
        List<String> doubts = Comparability.check(
                assessments.stream().map(each -> each.fitted.model()).toList());
        List<Model> models = models(assessments);
        List<String> warnings = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (Assessment assessment : assessments) {
            warnings.addAll(assessment.result().warnings());
            if (!assessment.result().converged()) {
                String name = assessment.source().name();
                warnings.add(name + " did not converge, so it has no weight and is left out of the averages.");
                reasons.add(name + ": " + assessment.result().reason());
            }
        }
        warnings.addAll(doubts);
        Map<String, Series> average = new LinkedHashMap<>();
        if (reasons.size() < assessments.size()) {
            for (String name : Series.STANDARD) {
                List<Series> each =
                        assessments.stream().map(a -> a.result().series(name)).toList();
                average.put(name, average(each, models));
            }
        }
        return new Comparison(
                reasons.isEmpty(),
                reasons.isEmpty() ? null : String.join(" ", reasons),
                warnings.stream().distinct().toList(),
                models,
                average);
    }

    private static List<Model> models(List<Assessment> assessments) {
        double[] eligible = assessments.stream()
                .mapToDouble(each -> each.result().converged() ? aic(each.result()) : Double.NaN)
                .toArray();
        double least = Arrays.stream(eligible).filter(Double::isFinite).min().orElse(Double.NaN);
        double[] support = Arrays.stream(eligible)
                .map(aic -> Double.isFinite(aic) ? StrictMath.exp((least - aic) / 2) : 0)
                .toArray();
        double total = Arrays.stream(support).sum();
        List<Model> models = new ArrayList<>();
        for (int i = 0; i < eligible.length; i++) {
            FitResult fit = assessments.get(i).result();
            models.add(new Model(
                    assessments.get(i).source().name(),
                    fit.title(),
                    fit.converged(),
                    fit.objective(),
                    fit.nParameters(),
                    aic(fit),
                    eligible[i] - least,
                    total > 0 ? support[i] / total : 0));
        }
        return models;
    }

    private static double aic(FitResult fit) {
        Double dataAic = fit.dataAic();
        return dataAic == null ? fit.aic() : dataAic;
    }

    private static Series average(List<Series> series, List<Model> models) {
        int first = series.stream().mapToInt(each -> each.year()[0]).max().orElseThrow();
        int last = series.stream()
                .mapToInt(each -> each.year()[each.year().length - 1])
                .min()
                .orElseThrow();
        int[] years = new Span(first, last).toArray();
        int[] weighted = IntStream.range(0, models.size())
                .filter(i -> models.get(i).weight() > 0)
                .toArray();
        double[] estimate = new double[years.length];
        double[] se = new double[years.length];
        for (int y = 0; y < years.length; y++) {
            for (int i : weighted) {
                estimate[y] += models.get(i).weight() * series.get(i).in(years[y]);
            }
            double variance = 0;
            for (int i : weighted) {
                double within = series.get(i).seIn(years[y]);
                double between = series.get(i).in(years[y]) - estimate[y];
                variance += models.get(i).weight() * (within * within + between * between);
            }
            se[y] = Math.sqrt(variance);
        }
        return new Series(years, estimate, se, null, null, null);
    }
}
