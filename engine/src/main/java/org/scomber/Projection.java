package org.scomber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.advice.Pool;
import org.scomber.internal.advice.ProjectionSettings;
import org.scomber.internal.advice.Simulations;

/**
 * The stock in the years after a fit, by the case's {@code [projection]}. It depends on the seed, not on threads.
 *
 * @param converged whether the fits did
 * @param reason why not
 * @param series {@code ssb}, {@code recruitment}, {@code biomass}, {@code f} and {@code yield}
 * @param interval the share of simulations between each {@code lower} and {@code upper}
 * @param cases in the order given
 * @param warnings those of the fits, and then its own
 */
public record Projection(
        boolean converged,
        @Nullable String reason,
        Map<String, Fan> series,
        Probability probability,
        int simulations,
        double interval,
        Scenario scenario,
        List<Member> cases,
        List<String> warnings)
        implements Versioned {

    /**
     * Projects one fit.
     *
     * @throws InputException if the case asks for a fishing level that the fit cannot give
     */
    public static Projection of(Assessment assessment) {
        return of(List.of(assessment));
    }

    /**
     * Pools the simulations of several fits by their Akaike weights. Each keeps its own averages and curve, under the
     * {@code [projection]} of the first.
     *
     * @throws InputException if the fits cannot be compared, or one cannot give the fishing level
     */
    public static Projection of(List<Assessment> assessments) {
        if (assessments.isEmpty()) {
            throw new IllegalArgumentException("A projection needs at least one fit");
        }
        ProjectionSettings settings =
                assessments.get(0).source().definition.advice().projection();
        FitResult only = assessments.get(0).result();
        Comparison comparison = assessments.size() == 1 ? null : Comparison.of(assessments);
        List<String> warnings = new ArrayList<>(comparison == null ? only.warnings() : comparison.warnings());
        double[] weights = comparison == null ? new double[] {1} : weights(comparison, warnings);
        int[] counts = Pool.shares(settings, weights);
        List<Simulations> cases = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < counts.length; i++) {
            Assessment assessment = assessments.get(i);
            synchronized (assessment.fitted) {
                cases.add(Simulations.run(assessment.fitted, settings, first, counts[i], assessment.options()));
            }
            warnings.addAll(cases.get(i).warnings());
            first += counts[i];
        }
        String reason = comparison == null ? only.reason() : comparison.reason();
        return new Pool(settings, cases).summary(weights, reason, List.copyOf(warnings));
    }

    private static double[] weights(Comparison comparison, List<String> warnings) {
        double[] weights = comparison.models().stream()
                .mapToDouble(Comparison.Model::weight)
                .toArray();
        if (Arrays.stream(weights).sum() == 0) {
            warnings.add("No fit converged, so the projection gives each the same weight.");
            Arrays.fill(weights, 1.0 / weights.length);
        }
        return weights;
    }

    /** A quantity over the simulations, by year. */
    public record Fan(int[] year, double[] mean, double[] median, double[] lower, double[] upper) {}

    /** The shares of simulations above {@code ssb_limit} and the estimated SSB at MSY; null without that threshold. */
    public record Probability(int[] year, double @Nullable [] ssbAboveLimit, double @Nullable [] ssbAboveMsy) {}

    /**
     * What was assumed, as in the case's {@code [projection]}.
     *
     * @param catches the yields of the first years
     * @param point the name of the fishing level; null if the case gives a number
     */
    public record Scenario(
            List<String> uncertainty,
            double[] catches,
            int interimYears,
            @Nullable String point,
            double multiplier,
            @Nullable Double ssbLimit,
            @Nullable Double ssbBan) {}

    /**
     * One case's part.
     *
     * @param caseName written as {@code "case"} in JSON
     * @param f its fishing level at the estimates, before the multiplier and the sliding rule
     * @param ssbMsy its estimated SSB at MSY, or NaN
     */
    public record Member(String caseName, double weight, int simulations, double f, double ssbMsy) {}
}
