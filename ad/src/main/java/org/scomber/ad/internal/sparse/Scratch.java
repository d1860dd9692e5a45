package org.scomber.ad.internal.sparse;

import org.scomber.ad.internal.kernels.Loops;
import org.scomber.ad.internal.kernels.Matrices;
import org.scomber.ad.internal.kernels.Tile;

/** Room for the dense steps of one thread, and the steps that all dense pivots take on their {@link Border}. */
final class Scratch {
    final Tile left = new Tile();
    final Tile right = new Tile();
    final Tile product = new Tile();
    final double[] weights;
    /** What {@link #combine} and {@link #combineBorder} give. */
    final double[] sums;

    private final double[] updates;
    private final double[] square;

    /** For at most so many pivots' rows, and variables on their border. */
    Scratch(int widest, int longestBorder) {
        int stride = Loops.padded(longestBorder);
        weights = new double[Math.max(widest, longestBorder)];
        sums = new double[Loops.padded(widest + longestBorder)];
        updates = new double[Matrices.ROWS * stride];
        square = new double[stride * stride];
    }

    /** Subtracts from the border's entries of a the product of {@link #left} and {@link #right}, which it moves. */
    void update(Matrices matrices, double[] a, Border border, int inner) {
        int size = border.size();
        int stride = border.stride();
        product.rows(updates, 0, stride);
        for (int i = 0; i < size; i += Matrices.ROWS) {
            int rows = Math.min(Matrices.ROWS, size - i);
            matrices.multiply(left, right, product, rows, inner, size - i);
            for (int r = 0; r < rows; r++) {
                border.subtractRow(a, i + r, updates, r * stride - i);
            }
            left.move(Matrices.ROWS, 0);
            right.move(0, Matrices.ROWS);
        }
    }

    /** Sets {@link #product} to minus {@link #left} times the border's entries of z. */
    void multiplyInverse(Matrices matrices, double[] z, Border border, int rows) {
        border.gatherNegated(z, square);
        matrices.multiply(left, right.rows(square, 0, border.stride()), product, rows, border.size(), border.size());
    }

    /** Sums rows of a matrix with the first {@link #weights}. */
    void combine(Matrices matrices, int count, double[] rows, int first, int stride, int length) {
        matrices.combine(weights, 0, count, rows, first, stride, sums, length);
    }

    /** Sums a matrix's rows, of a padded length, weighted by the border's values in b. */
    void combineBorder(Matrices matrices, double[] b, Border border, double[] rows, int first, int length) {
        int[] variables = border.variables;
        for (int j = 0; j < variables.length; j++) {
            weights[j] = b[variables[j]];
        }
        combine(matrices, variables.length, rows, first, Loops.padded(length), length);
    }
}
