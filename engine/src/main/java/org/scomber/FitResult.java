package org.scomber;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a fit found. A component that is null does not apply to the case.
 *
 * @param reason why it did not converge, and what to try
 * @param maxGradient the largest gradient on the working scale, of the parameters that no bound holds
 * @param objective what the family minimises
 * @param dataAic of {@code length-cohort}: the AIC without weights or prior
 * @param sigmaYield of {@code length-cohort}
 * @param lambda of a tuned {@code vpa}: the ridge weight
 * @param parameters the estimated ones, on the natural scale
 * @param series {@code ssb}, {@code recruitment}, {@code biomass}, {@code f}, and any that the family adds
 * @param atAge {@code n} and {@code f}
 */
public record FitResult(
        String model,
        String title,
        boolean converged,
        @Nullable String reason,
        double maxGradient,
        List<String> warnings,
        Engine engine,
        double objective,
        int nParameters,
        double aic,
        @Nullable Double dataAic,
        @Nullable Double sigmaYield,
        @Nullable Double lambda,
        @Nullable LambdaSearch lambdaSearch,
        @Nullable Bootstrap bootstrap,
        Map<String, Estimate> parameters,
        Map<String, Series> series,
        Map<String, AtAge> atAge)
        implements Versioned {

    /**
     * One series.
     *
     * @throws IllegalArgumentException if the fit has none of that name
     */
    public Series series(String name) {
        Series found = series.get(name);
        if (found == null) {
            throw new IllegalArgumentException("There is no series " + name + ", only " + series.keySet());
        }
        return found;
    }

    /** The program's version, and the kernels that ran last: {@code "vector"} or {@code "scalar"}. */
    public record Engine(String version, String kernels) {}

    /**
     * One parameter.
     *
     * @param atBound {@code "lower"} or {@code "upper"} if it ended there, and then it has no standard error
     * @param lower the 2.5% point of a bootstrap
     * @param upper the 97.5% point of a bootstrap
     */
    public record Estimate(
            double estimate,
            double se,
            @Nullable String atBound,
            @Nullable Double lower,
            @Nullable Double upper) {}

    /** A quantity by year and age, with a row a year. */
    public record AtAge(int[] year, int[] age, double[][] estimate) {}

    /** The ridge weights that were tried, and Mohn's rho for each. */
    public record LambdaSearch(double[] lambda, double[] mohnRho) {}

    /** How many replicates a residual bootstrap had, and how many of them converged. */
    public record Bootstrap(int replicates, int converged) {}
}
