package org.scomber.ad;

import java.util.ArrayList;
import java.util.List;

/**
 * A multivariate normal with mean 0 and a dense covariance S, which is inverted once however many vectors use it.
 *
 * <pre>{@code
 * MultivariateNormal field = new MultivariateNormal(n, (i, j) -> exp(decay.times(-distance[i][j])));
 * model.add(field.density(u));
 * }</pre>
 *
 * Where S is not positive definite the objective has no value, and a search steps back.
 */
public final class MultivariateNormal {
    /** The entries of a covariance matrix. */
    @FunctionalInterface
    public interface Covariance {
        /** The entry in row i and column j, for j ≤ i. */
        Var between(int i, int j);
    }

    private final int size;
    /** The lower triangle of S⁻¹ row by row, and then log det S. */
    private final Var[] inverse;

    /**
     * For vectors of this size.
     *
     * @throws IllegalArgumentException if the size is below 1, or an entry depends on a random effect
     */
    public MultivariateNormal(int size, Covariance covariance) {
        if (size < 1) {
            throw new IllegalArgumentException("The size must be at least 1, not " + size);
        }
        this.size = size;
        List<Var> entries = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                entries.add(covariance.between(i, j));
            }
        }
        inverse = entries.get(0).model().apply(new Precision(size), entries.toArray(new Var[0]));
    }

    /** The negative log density of x: ½ d log 2π + ½ log det S + ½ x' S⁻¹ x. */
    public Var density(Var... x) {
        Objective.requireLength("dimensions in this normal", x.length, size);
        Var[] parts = new Var[inverse.length];
        int at = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++, at++) {
                parts[at] = x[i].times(x[j]).times(i == j ? inverse[at].times(0.5) : inverse[at]);
            }
        }
        parts[at] = inverse[at].times(0.5).plus(size * Densities.HALF_LOG_TWO_PI);
        return Var.sum(parts);
    }

    /** The negative log density of x about a mean. */
    public Var density(Var[] x, Var[] mean) {
        Objective.requireLength("dimensions in this normal", mean.length, x.length);
        Var[] residuals = new Var[x.length];
        for (int i = 0; i < x.length; i++) {
            residuals[i] = x[i].minus(mean[i]);
        }
        return density(residuals);
    }
}
