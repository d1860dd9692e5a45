package org.scomber.ad;

import java.util.ArrayList;
import java.util.List;

/**
 * A normal field on a lattice, with mean 0 and variance 1, that is a stationary AR(1) along each dimension. Two points
 * have correlation Π φ[d]^(their distance along d). The covariance is never formed, and the Hessian stays sparse.
 *
 * <pre>{@code
 * model.add(SeparableAr1.along(ages, phiAge).and(years, phiYear).density(deviations));
 * }</pre>
 */
public final class SeparableAr1 {
    /** Its inverse correlation matrix is tridiagonal, with these entries. */
    private record Dimension(int size, Var atEnd, Var inside, Var neighbours, Var logDeterminant) {
        static Dimension of(int size, Var phi) {
            if (size < 1) {
                throw new IllegalArgumentException("The size must be at least 1, not " + size);
            }
            Var innovation = phi.squared().complement();
            return new Dimension(
                    size,
                    size == 1 ? phi.model().constant(1) : innovation.inverse(),
                    phi.squared().plus(1).over(innovation),
                    phi.negated().over(innovation),
                    Var.log(innovation).times(size - 1));
        }

        Var precision(int i, int j) {
            return i != j ? neighbours : i == 0 || i == size - 1 ? atEnd : inside;
        }
    }

    private final List<Dimension> dimensions;

    private SeparableAr1(List<Dimension> dimensions) {
        this.dimensions = dimensions;
    }

    /** A series of this size, in which neighbours have the correlation phi, between -1 and 1. */
    public static SeparableAr1 along(int size, Var phi) {
        return new SeparableAr1(List.of(Dimension.of(size, phi)));
    }

    /** This with one more dimension. */
    public SeparableAr1 and(int size, Var phi) {
        List<Dimension> more = new ArrayList<>(dimensions);
        more.add(Dimension.of(size, phi));
        return new SeparableAr1(more);
    }

    /** The negative log density of a field, whose values are listed with the first dimension changing fastest. */
    public Var density(Var... field) {
        int points = 1;
        for (Dimension dimension : dimensions) {
            points = Math.multiplyExact(points, dimension.size);
        }
        Objective.requireLength("points in this lattice", field.length, points);
        Model model = field[0].model();
        List<Var> parts = new ArrayList<>();
        addProducts(field, dimensions.size() - 1, 0, 0, model.constant(1), parts);
        for (Dimension dimension : dimensions) {
            parts.add(dimension.logDeterminant.times(0.5 * points / dimension.size));
        }
        return Var.sum(parts).plus(points * Densities.HALF_LOG_TWO_PI);
    }

    /**
     * ½ x' Q x, where Q is the Kronecker product of the dimensions' matrices, as one product for each pair of points
     * with column ≤ row. The row and column are those of a block of Q, and grow by one dimension with each call.
     */
    private void addProducts(Var[] field, int d, int row, int column, Var entry, List<Var> parts) {
        if (d < 0) {
            parts.add(field[row].times(field[column]).times(row == column ? entry.times(0.5) : entry));
            return;
        }
        Dimension dimension = dimensions.get(d);
        int size = dimension.size;
        for (int i = 0; i < size; i++) {
            int last = row == column ? i : Math.min(i + 1, size - 1);
            for (int j = Math.max(i - 1, 0); j <= last; j++) {
                addProducts(
                        field, d - 1, row * size + i, column * size + j, entry.times(dimension.precision(i, j)), parts);
            }
        }
    }
}
