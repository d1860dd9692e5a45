package org.scomber.ad.internal.kernels;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.scomber.ad.internal.kernels.Simd.LANES;
import static org.scomber.ad.internal.kernels.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;

final class VectorMatrices extends Matrices {
    @Override
    public void combine(
            double[] weights,
            int firstWeight,
            int count,
            double[] rows,
            int firstRow,
            int stride,
            double[] y,
            int length) {
        int i = 0;
        for (; i + 3 * LANES < length; i += 4 * LANES) {
            combineFour(weights, firstWeight, count, rows, firstRow + i, stride, y, i);
        }
        for (; i + LANES < length; i += 2 * LANES) {
            combineTwo(weights, firstWeight, count, rows, firstRow + i, stride, y, i);
        }
        if (i < length) {
            combineOne(weights, firstWeight, count, rows, firstRow + i, stride, y, i);
        }
    }

    /** Several sums at once hide the latency of each addition. */
    private static void combineFour(
            double[] weights, int firstWeight, int count, double[] rows, int firstRow, int stride, double[] y, int i) {
        DoubleVector y0 = DoubleVector.zero(SPECIES);
        DoubleVector y1 = DoubleVector.zero(SPECIES);
        DoubleVector y2 = DoubleVector.zero(SPECIES);
        DoubleVector y3 = DoubleVector.zero(SPECIES);
        for (int k = 0, at = firstRow; k < count; k++, at += stride) {
            DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[firstWeight + k]);
            y0 = y0.add(fromArray(SPECIES, rows, at).mul(weight));
            y1 = y1.add(fromArray(SPECIES, rows, at + LANES).mul(weight));
            y2 = y2.add(fromArray(SPECIES, rows, at + 2 * LANES).mul(weight));
            y3 = y3.add(fromArray(SPECIES, rows, at + 3 * LANES).mul(weight));
        }
        y0.intoArray(y, i);
        y1.intoArray(y, i + LANES);
        y2.intoArray(y, i + 2 * LANES);
        y3.intoArray(y, i + 3 * LANES);
    }

    private static void combineTwo(
            double[] weights, int firstWeight, int count, double[] rows, int firstRow, int stride, double[] y, int i) {
        DoubleVector y0 = DoubleVector.zero(SPECIES);
        DoubleVector y1 = DoubleVector.zero(SPECIES);
        for (int k = 0, at = firstRow; k < count; k++, at += stride) {
            DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[firstWeight + k]);
            y0 = y0.add(fromArray(SPECIES, rows, at).mul(weight));
            y1 = y1.add(fromArray(SPECIES, rows, at + LANES).mul(weight));
        }
        y0.intoArray(y, i);
        y1.intoArray(y, i + LANES);
    }

    private static void combineOne(
            double[] weights, int firstWeight, int count, double[] rows, int firstRow, int stride, double[] y, int i) {
        DoubleVector y0 = DoubleVector.zero(SPECIES);
        for (int k = 0, at = firstRow; k < count; k++, at += stride) {
            DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[firstWeight + k]);
            y0 = y0.add(fromArray(SPECIES, rows, at).mul(weight));
        }
        y0.intoArray(y, i);
    }

    /** A strip of b stays in the cache while the rows of a pass over it. */
    @Override
    public void multiply(Tile a, Tile b, Tile c, int rows, int inner, int columns) {
        int j = 0;
        for (; j + LANES < columns; j += 2 * LANES) {
            for (int i = 0; i < rows; i += ROWS) {
                multiplyTwo(a, b, c, i, rows - 1, inner, j);
            }
        }
        for (int i = 0; i < rows && j < columns; i += ROWS) {
            multiplyOne(a, b, c, i, rows - 1, inner, j);
        }
    }

    private static void multiplyTwo(Tile a, Tile b, Tile c, int i, int last, int inner, int j) {
        double[] left = a.values;
        double[] right = b.values;
        int rows1 = Math.min(1, last - i);
        int rows2 = Math.min(2, last - i);
        int rows3 = Math.min(3, last - i);
        DoubleVector x0 = DoubleVector.zero(SPECIES);
        DoubleVector x1 = x0;
        DoubleVector x2 = x0;
        DoubleVector x3 = x0;
        DoubleVector y0 = x0;
        DoubleVector y1 = x0;
        DoubleVector y2 = x0;
        DoubleVector y3 = x0;
        for (int k = 0, p = a.start + i * a.rowStep, q = b.start + j;
                k < inner;
                k++, p += a.columnStep, q += b.rowStep) {
            DoubleVector x = fromArray(SPECIES, right, q);
            DoubleVector y = fromArray(SPECIES, right, q + LANES);
            DoubleVector weight = DoubleVector.broadcast(SPECIES, left[p]);
            x0 = x0.add(x.mul(weight));
            y0 = y0.add(y.mul(weight));
            weight = DoubleVector.broadcast(SPECIES, left[p + rows1 * a.rowStep]);
            x1 = x1.add(x.mul(weight));
            y1 = y1.add(y.mul(weight));
            weight = DoubleVector.broadcast(SPECIES, left[p + rows2 * a.rowStep]);
            x2 = x2.add(x.mul(weight));
            y2 = y2.add(y.mul(weight));
            weight = DoubleVector.broadcast(SPECIES, left[p + rows3 * a.rowStep]);
            x3 = x3.add(x.mul(weight));
            y3 = y3.add(y.mul(weight));
        }
        int at = c.start + i * c.rowStep + j;
        x0.intoArray(c.values, at);
        y0.intoArray(c.values, at + LANES);
        x1.intoArray(c.values, at + rows1 * c.rowStep);
        y1.intoArray(c.values, at + rows1 * c.rowStep + LANES);
        x2.intoArray(c.values, at + rows2 * c.rowStep);
        y2.intoArray(c.values, at + rows2 * c.rowStep + LANES);
        x3.intoArray(c.values, at + rows3 * c.rowStep);
        y3.intoArray(c.values, at + rows3 * c.rowStep + LANES);
    }

    private static void multiplyOne(Tile a, Tile b, Tile c, int i, int last, int inner, int j) {
        double[] left = a.values;
        double[] right = b.values;
        int rows1 = Math.min(1, last - i);
        int rows2 = Math.min(2, last - i);
        int rows3 = Math.min(3, last - i);
        DoubleVector x0 = DoubleVector.zero(SPECIES);
        DoubleVector x1 = x0;
        DoubleVector x2 = x0;
        DoubleVector x3 = x0;
        for (int k = 0, p = a.start + i * a.rowStep, q = b.start + j;
                k < inner;
                k++, p += a.columnStep, q += b.rowStep) {
            DoubleVector x = fromArray(SPECIES, right, q);
            x0 = x0.add(x.mul(left[p]));
            x1 = x1.add(x.mul(left[p + rows1 * a.rowStep]));
            x2 = x2.add(x.mul(left[p + rows2 * a.rowStep]));
            x3 = x3.add(x.mul(left[p + rows3 * a.rowStep]));
        }
        int at = c.start + i * c.rowStep + j;
        x0.intoArray(c.values, at);
        x1.intoArray(c.values, at + rows1 * c.rowStep);
        x2.intoArray(c.values, at + rows2 * c.rowStep);
        x3.intoArray(c.values, at + rows3 * c.rowStep);
    }

    @Override
    public void reduceRow(Tile weights, Tile u, int count, int target, int from, int to) {
        int j = from & -LANES;
        int last = (to - 1) & -LANES;
        for (; j + 2 * LANES <= last; j += 4 * LANES) {
            reduceFour(weights, u, count, target, j, Math.min(3 * LANES, last - j));
        }
        if (j <= last) {
            reduceTwo(weights, u, count, target, j, last - j);
        }
    }

    /** The last vector may be the one before it again, here and in {@link #reduceTwo}. */
    private static void reduceFour(Tile weights, Tile u, int count, int target, int j, int last) {
        double[] values = u.values;
        int own = u.start + target * u.rowStep + j;
        DoubleVector y0 = fromArray(SPECIES, values, own);
        DoubleVector y1 = fromArray(SPECIES, values, own + LANES);
        DoubleVector y2 = fromArray(SPECIES, values, own + 2 * LANES);
        DoubleVector y3 = fromArray(SPECIES, values, own + last);
        for (int k = 0, p = weights.start, at = u.start + j; k < count; k++, p += weights.columnStep, at += u.rowStep) {
            DoubleVector weight = DoubleVector.broadcast(SPECIES, weights.values[p]);
            y0 = y0.sub(fromArray(SPECIES, values, at).mul(weight));
            y1 = y1.sub(fromArray(SPECIES, values, at + LANES).mul(weight));
            y2 = y2.sub(fromArray(SPECIES, values, at + 2 * LANES).mul(weight));
            y3 = y3.sub(fromArray(SPECIES, values, at + last).mul(weight));
        }
        y0.intoArray(values, own);
        y1.intoArray(values, own + LANES);
        y2.intoArray(values, own + 2 * LANES);
        y3.intoArray(values, own + last);
    }

    private static void reduceTwo(Tile weights, Tile u, int count, int target, int j, int last) {
        double[] values = u.values;
        int own = u.start + target * u.rowStep + j;
        DoubleVector y0 = fromArray(SPECIES, values, own);
        DoubleVector y1 = fromArray(SPECIES, values, own + last);
        for (int k = 0, p = weights.start, at = u.start + j; k < count; k++, p += weights.columnStep, at += u.rowStep) {
            DoubleVector weight = DoubleVector.broadcast(SPECIES, weights.values[p]);
            y0 = y0.sub(fromArray(SPECIES, values, at).mul(weight));
            y1 = y1.sub(fromArray(SPECIES, values, at + last).mul(weight));
        }
        y0.intoArray(values, own);
        y1.intoArray(values, own + last);
    }

    @Override
    public void scale(double factor, double[] x, int xRow, double[] y, int yRow, int from, int to) {
        for (int j = from & -LANES; j < to; j += LANES) {
            fromArray(SPECIES, x, xRow + j).mul(factor).intoArray(y, yRow + j);
        }
    }
}
