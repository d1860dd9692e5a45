package org.scomber;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scomber.internal.advice.Basis;
import org.scomber.internal.advice.Pool;
import org.scomber.internal.advice.ProjectionSettings;
import org.scomber.internal.advice.Simulations;

/**
 * The stock in the years after a fit, by the case's {@code [projection]}. It depends on the seed, not on threads.
 *
 * @param series {@code ssb}, {@code recruitment}, {@code biomass}, {@code f} and {@code yield}
 * @param interval the share of simulations between each {@code lower} and {@code upper}
 * @param cases in the order given
 * @param warnings any beyond those of the fits
 */
public record Projection(
        Map<String, Fan> series,
        Probability probability,
        int simulations,
        double interval,
        Scenario scenario,
        List<Member> cases,
        List<String> warnings) {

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
        List<String> warnings = new ArrayList<>();
        double[] weights = {1};
        if (assessments.size() > 1) {
            double[] aic =
                    assessments.stream().mapToDouble(fit -> fit.result().aic()).toArray();
            double least = java.util.Arrays.stream(aic).min().orElseThrow();
            if (Double.isNaN(least)) {
                throw new InputException("project", "a case has no AIC to weight it by", "Project it alone");
            }
            double[] relative = java.util.Arrays.stream(aic)
                    .map(each -> StrictMath.exp((least - each) / 2))
                    .toArray();
            double sum = java.util.Arrays.stream(relative).sum();
            weights = java.util.Arrays.stream(relative).map(each -> each / sum).toArray();
        }
        int[] counts = Pool.shares(settings, weights);
        List<Simulations> cases = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < counts.length; i++) {
            Assessment assessment = assessments.get(i);
            synchronized (assessment.fitted) {
                cases.add(Simulations.run(
                        new Basis(assessment.fitted), settings, first, counts[i], assessment.options()));
            }
            warnings.addAll(cases.get(i).warnings());
            first += counts[i];
        }
        return new Pool(settings, cases).summary(weights, List.copyOf(warnings));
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
     * @param f its fishing level at the estimates, before the multiplier and the sliding rule
     * @param ssbMsy its estimated SSB at MSY, or NaN
     */
    public record Member(String name, double weight, int simulations, double f, double ssbMsy) {}
}
