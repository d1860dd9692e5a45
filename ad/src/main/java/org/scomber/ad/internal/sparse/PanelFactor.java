package org.scomber.ad.internal.sparse;

import org.scomber.ad.kernels.Kernels;

/** The arithmetic on {@link Panels}, nearly all of it weighted sums of dense rows. For one thread. */
final class PanelFactor {
    /** The inverse is worked out in strips this wide, which stay in the cache. */
    private static final int STRIP = 32;

    private final Panels panels;
    private final Supernodes shape;
    private final Kernels kernels;
    private final double[] weights;
    private final double[] sums;
    private final double[] permuted;
    /** The inverse at one panel's rows, as a full square. */
    private final double[] square;

    PanelFactor(Panels panels, Kernels kernels) {
        this.panels = panels;
        this.shape = panels.shape;
        this.kernels = kernels;
        weights = new double[panels.tallest];
        sums = new double[Kernels.padded(panels.tallest)];
        permuted = new double[shape.order.length];
        square = new double[panels.tallest * panels.tallest + Kernels.PADDING];
    }

    /** Factors in place, and leaves 1 / d by variable. False at the first pivot that is not positive. */
    boolean factor(double[] a, double[] inversePivots) {
        for (int s = 0; s < shape.panels(); s++) {
            int start = panels.starts[s];
            int width = shape.width(s);
            int height = panels.rows[s].length;
            for (int i = 0; i < width; i++) {
                sumUpdates(a, start, height, i, i);
                int diagonal = start + i * height + i;
                a[diagonal] -= sums[0];
                if (!(a[diagonal] > 0)) {
                    return false;
                }
                double inverse = 1 / a[diagonal];
                inversePivots[shape.order[shape.firsts[s] + i]] = inverse;
                for (int j = 1; j < height - i; j++) {
                    a[diagonal + j] = (a[diagonal + j] - sums[j]) * inverse;
                }
            }
            for (int i = width; i < height; i++) {
                sumUpdates(a, start, height, i, width);
                int column = panels.columnStarts[s][i];
                int[] offsets = panels.offsets[s][i];
                for (int j = i; j < height; j++) {
                    a[column + offsets[j]] -= sums[j - i];
                }
            }
        }
        return true;
    }

    /** sums[j - i] = Σ L[j,k] d[k] L[i,k] over a panel's first columns k, for its rows j ≥ i. */
    private void sumUpdates(double[] a, int start, int height, int i, int columns) {
        for (int k = 0, column = start; k < columns; k++, column += height) {
            weights[k] = a[column + i] * a[column + k];
        }
        kernels.combine(weights, 0, columns, a, start + i, height, sums, height - i);
    }

    /** b := L⁻¹ b. */
    void forward(double[] a, double[] b) {
        double[] x = permute(b);
        for (int s = 0; s < shape.panels(); s++) {
            int[] rows = panels.rows[s];
            int first = shape.firsts[s];
            int width = shape.width(s);
            boolean allZero = true;
            for (int k = 0, column = panels.starts[s]; k < width; k++, column += rows.length) {
                double known = x[first + k];
                if (known != 0) {
                    allZero = false;
                    for (int j = k + 1; j < width; j++) {
                        x[first + j] -= a[column + j] * known;
                    }
                }
            }
            if (!allZero) {
                kernels.combine(x, first, width, a, panels.starts[s] + width, rows.length, sums, rows.length - width);
                for (int j = width; j < rows.length; j++) {
                    x[rows[j]] -= sums[j - width];
                }
            }
        }
        restore(b);
    }

    /** b := L'⁻¹ b. */
    void backward(double[] a, double[] b) {
        double[] x = permute(b);
        double[] known = weights;
        for (int s = shape.panels() - 1; s >= 0; s--) {
            int[] rows = panels.rows[s];
            int width = shape.width(s);
            for (int j = width; j < rows.length; j++) {
                known[j] = x[rows[j]];
            }
            for (int k = width - 1; k >= 0; k--) {
                x[rows[k]] -= dot(a, panels.starts[s] + k * rows.length, known, k + 1, rows.length);
                known[k] = x[rows[k]];
            }
        }
        restore(b);
    }

    private static double dot(double[] a, int column, double[] x, int from, int to) {
        double even = 0;
        double odd = 0;
        int j = to - 1;
        for (; j > from; j -= 2) {
            even += a[column + j] * x[j];
            odd += a[column + j - 1] * x[j - 1];
        }
        return j == from ? even + odd + a[column + j] * x[j] : even + odd;
    }

    private double[] permute(double[] b) {
        for (int i = 0; i < permuted.length; i++) {
            permuted[i] = b[shape.order[i]];
        }
        return permuted;
    }

    private void restore(double[] b) {
        for (int i = 0; i < permuted.length; i++) {
            b[shape.order[i]] = permuted[i];
        }
    }

    /** Takahashi's recurrence, Z[k,t] = [k = t] / d[k] - Σ L[r,k] Z[r,t] over r > k, for the entries z on the panels. */
    void invert(double[] a, double[] z) {
        for (int s = shape.panels() - 1; s >= 0; s--) {
            int start = panels.starts[s];
            int width = shape.width(s);
            int height = panels.rows[s].length;
            gatherLater(s, z);
            for (int from = width; from < height; from += STRIP) {
                for (int k = width - 1; k >= 0; k--) {
                    invertRow(a, start, height, k, from, Math.min(from + STRIP, height));
                }
            }
            for (int k = width - 1; k >= 0; k--) {
                invertRow(a, start, height, k, k + 1, width);
                int row = k * height;
                double diagonal = 1 / a[start + row + k];
                for (int t = k + 1; t < height; t++) {
                    diagonal -= a[start + row + t] * square[row + t];
                }
                square[row + k] = diagonal;
                System.arraycopy(square, row + k, z, start + row + k, height - k);
            }
        }
    }

    private void gatherLater(int s, double[] z) {
        int height = panels.rows[s].length;
        for (int i = shape.width(s); i < height; i++) {
            int column = panels.columnStarts[s][i];
            int[] offsets = panels.offsets[s][i];
            for (int j = i; j < height; j++) {
                double entry = z[column + offsets[j]];
                square[i * height + j] = entry;
                square[j * height + i] = entry;
            }
        }
    }

    private void invertRow(double[] a, int start, int height, int k, int from, int to) {
        int next = k + 1;
        kernels.combine(
                a, start + k * height + next, height - next, square, next * height + from, height, sums, to - from);
        for (int t = from; t < to; t++) {
            square[k * height + t] = -sums[t - from];
            square[t * height + k] = -sums[t - from];
        }
    }
}
