package org.scomber.ad.internal.kernels;

/**
 * Products of small dense matrices. Each kernel may read and write a row beyond its length, up to the next multiple of
 * {@link Loops#PADDING}.
 */
public class Matrices {
    /** {@link #multiply} works out this many rows together. */
    public static final int ROWS = 4;

    Matrices() {}

    /** y[i] = Σ weights[firstWeight + k] rows[firstRow + k stride + i], for k below count and i below length. */
    public void combine(
            double[] weights,
            int firstWeight,
            int count,
            double[] rows,
            int firstRow,
            int stride,
            double[] y,
            int length) {
        for (int i = 0; i < length; i += 4) {
            double y0 = 0;
            double y1 = 0;
            double y2 = 0;
            double y3 = 0;
            for (int k = 0, at = firstRow + i; k < count; k++, at += stride) {
                double weight = weights[firstWeight + k];
                y0 += rows[at] * weight;
                y1 += rows[at + 1] * weight;
                y2 += rows[at + 2] * weight;
                y3 += rows[at + 3] * weight;
            }
            y[i] = y0;
            y[i + 1] = y1;
            y[i + 2] = y2;
            y[i + 3] = y3;
        }
    }

    /** c = a b, where b and c are stored by rows. */
    public void multiply(Tile a, Tile b, Tile c, int rows, int inner, int columns) {
        for (int i = 0; i < rows; i += 2) {
            for (int j = 0; j < columns; j += 4) {
                multiplyTwoByFour(a, b, c, i, Math.min(1, rows - 1 - i), inner, j);
            }
        }
    }

    /** A row past the last repeats the last, here and in the vector form, which saves a loop for the remainder. */
    private static void multiplyTwoByFour(Tile a, Tile b, Tile c, int i, int second, int inner, int j) {
        double[] left = a.values;
        double[] right = b.values;
        int down = second * a.rowStep;
        int along = a.columnStep;
        int stride = b.rowStep;
        double x0 = 0;
        double x1 = 0;
        double x2 = 0;
        double x3 = 0;
        double y0 = 0;
        double y1 = 0;
        double y2 = 0;
        double y3 = 0;
        int p = a.start + i * a.rowStep;
        for (int q = b.start + j, end = q + inner * stride; q < end; p += along, q += stride) {
            double x = left[p];
            double y = left[p + down];
            double entry = right[q];
            x0 += entry * x;
            y0 += entry * y;
            entry = right[q + 3];
            x3 += entry * x;
            y3 += entry * y;
            entry = right[q + 1];
            x1 += entry * x;
            y1 += entry * y;
            entry = right[q + 2];
            x2 += entry * x;
            y2 += entry * y;
        }
        int at = c.start + i * c.rowStep + j;
        store(x0, x1, x2, x3, c.values, at);
        store(y0, y1, y2, y3, c.values, at + second * c.rowStep);
    }

    private static void store(double x0, double x1, double x2, double x3, double[] values, int at) {
        values[at] = x0;
        values[at + 1] = x1;
        values[at + 2] = x2;
        values[at + 3] = x3;
    }

    /**
     * u[target,j] -= Σ weights[0,k] u[k,j] over k below count, for j in [from, to). The matrix u is stored by rows, and
     * the target may also change before {@code from}, back to a multiple of the padding.
     */
    public void reduceRow(Tile weights, Tile u, int count, int target, int from, int to) {
        double[] values = u.values;
        double[] factors = weights.values;
        int step = weights.columnStep;
        int stride = u.rowStep;
        for (int j = from & -4; j < to; j += 4) {
            int own = u.start + target * stride + j;
            double y0 = values[own];
            double y1 = values[own + 1];
            double y2 = values[own + 2];
            double y3 = values[own + 3];
            for (int k = 0, p = weights.start, at = u.start + j; k < count; k++, p += step, at += stride) {
                double weight = factors[p];
                y0 -= values[at] * weight;
                y1 -= values[at + 1] * weight;
                y2 -= values[at + 2] * weight;
                y3 -= values[at + 3] * weight;
            }
            values[own] = y0;
            values[own + 1] = y1;
            values[own + 2] = y2;
            values[own + 3] = y3;
        }
    }

    /** y[yRow + j] = factor x[xRow + j], for j in [from, to) and perhaps back to a multiple of the padding. */
    public void scale(double factor, double[] x, int xRow, double[] y, int yRow, int from, int to) {
        for (int j = from; j < to; j++) {
            y[yRow + j] = x[xRow + j] * factor;
        }
    }
}
