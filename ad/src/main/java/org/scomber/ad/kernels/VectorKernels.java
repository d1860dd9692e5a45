package org.scomber.ad.kernels;

import static org.scomber.ad.kernels.Elementary.E10;
import static org.scomber.ad.kernels.Elementary.E11;
import static org.scomber.ad.kernels.Elementary.E12;
import static org.scomber.ad.kernels.Elementary.E13;
import static org.scomber.ad.kernels.Elementary.E2;
import static org.scomber.ad.kernels.Elementary.E3;
import static org.scomber.ad.kernels.Elementary.E4;
import static org.scomber.ad.kernels.Elementary.E5;
import static org.scomber.ad.kernels.Elementary.E6;
import static org.scomber.ad.kernels.Elementary.E7;
import static org.scomber.ad.kernels.Elementary.E8;
import static org.scomber.ad.kernels.Elementary.E9;
import static org.scomber.ad.kernels.Elementary.EXPONENT_OFFSET;
import static org.scomber.ad.kernels.Elementary.EXP_LIMIT;
import static org.scomber.ad.kernels.Elementary.LOG2_E;
import static org.scomber.ad.kernels.Elementary.LOG_2_HIGH;
import static org.scomber.ad.kernels.Elementary.LOG_2_LOW;
import static org.scomber.ad.kernels.Elementary.ONE_BITS;
import static org.scomber.ad.kernels.Elementary.ROOT_HALF_BITS;
import static org.scomber.ad.kernels.Elementary.ROUNDER;
import static org.scomber.ad.kernels.Elementary.TWO_TO_52_BITS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernels in SIMD lanes. Each does its twin's operations in its twin's order, with no fused multiply-add. */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > PADDING
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final VectorKernels INSTANCE = new VectorKernels();

    private VectorKernels() {}

    /** Typed as the interface, so that verifying a caller does not load this class. */
    static Kernels instance() {
        return INSTANCE;
    }

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public void add(double[] a, double[] b, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            load(a, i).add(load(b, i)).intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = a[i] + b[i];
        }
    }

    @Override
    public void subtract(double[] a, double[] b, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            load(a, i).sub(load(b, i)).intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = a[i] - b[i];
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            load(a, i).mul(load(b, i)).intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = a[i] * b[i];
        }
    }

    @Override
    public void divide(double[] a, double[] b, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            load(a, i).div(load(b, i)).intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = a[i] / b[i];
        }
    }

    @Override
    public void addProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            load(c, i).add(load(a, i).mul(load(b, i))).intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = c[i] + a[i] * b[i];
        }
    }

    @Override
    public void subtractProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            load(c, i).sub(load(a, i).mul(load(b, i))).intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = c[i] - a[i] * b[i];
        }
    }

    @Override
    public void exp(double[] x, double[] y, int from, int to) {
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            DoubleVector v = load(x, i);
            if (!v.abs().lt(EXP_LIMIT).allTrue()) {
                break;
            }
            DoubleVector rounded = v.mul(LOG2_E).add(ROUNDER);
            DoubleVector k = rounded.sub(ROUNDER);
            DoubleVector r = v.sub(k.mul(LOG_2_HIGH)).sub(k.mul(LOG_2_LOW));
            DoubleVector s = r.mul(r);
            DoubleVector even = s.mul(E12)
                    .add(E10)
                    .mul(s)
                    .add(E8)
                    .mul(s)
                    .add(E6)
                    .mul(s)
                    .add(E4)
                    .mul(s)
                    .add(E2);
            DoubleVector odd = s.mul(E13)
                    .add(E11)
                    .mul(s)
                    .add(E9)
                    .mul(s)
                    .add(E7)
                    .mul(s)
                    .add(E5)
                    .mul(s)
                    .add(E3);
            LongVector series = odd.mul(r).add(even).mul(s).add(r).add(1).reinterpretAsLongs();
            LongVector power = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
            series.add(power).reinterpretAsDoubles().intoArray(y, i);
        }
        ScalarKernels.INSTANCE.exp(x, y, i, to);
    }

    @Override
    public void log(double[] x, double[] y, int from, int to) {
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            DoubleVector v = load(x, i);
            if (!v.compare(VectorOperators.GE, Double.MIN_NORMAL).allTrue()
                    || !v.lt(Double.MAX_VALUE).allTrue()) {
                break;
            }
            LongVector bits = v.reinterpretAsLongs();
            LongVector exponent = bits.add(ONE_BITS - ROOT_HALF_BITS).lanewise(VectorOperators.LSHR, 52);
            LongVector fraction =
                    bits.sub(exponent.lanewise(VectorOperators.LSHL, 52)).add(ONE_BITS);
            DoubleVector f = fraction.reinterpretAsDoubles().sub(1);
            DoubleVector k = exponent.or(TWO_TO_52_BITS).reinterpretAsDoubles().sub(EXPONENT_OFFSET);
            DoubleVector s = f.div(f.add(2));
            DoubleVector z = s.mul(s);
            DoubleVector w = z.mul(z);
            DoubleVector odd = w.mul(2.0 / 19)
                    .add(2.0 / 15)
                    .mul(w)
                    .add(2.0 / 11)
                    .mul(w)
                    .add(2.0 / 7)
                    .mul(w)
                    .add(2.0 / 3);
            DoubleVector even = w.mul(2.0 / 21)
                    .add(2.0 / 17)
                    .mul(w)
                    .add(2.0 / 13)
                    .mul(w)
                    .add(2.0 / 9)
                    .mul(w)
                    .add(2.0 / 5);
            DoubleVector rest = even.mul(z).add(odd).mul(z);
            k.mul(LOG_2_HIGH)
                    .add(f.sub(f.sub(rest).mul(s).sub(k.mul(LOG_2_LOW))))
                    .intoArray(y, i);
        }
        ScalarKernels.INSTANCE.log(x, y, i, to);
    }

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
            y0 = y0.add(load(rows, at).mul(weight));
            y1 = y1.add(load(rows, at + LANES).mul(weight));
            y2 = y2.add(load(rows, at + 2 * LANES).mul(weight));
            y3 = y3.add(load(rows, at + 3 * LANES).mul(weight));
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
            y0 = y0.add(load(rows, at).mul(weight));
            y1 = y1.add(load(rows, at + LANES).mul(weight));
        }
        y0.intoArray(y, i);
        y1.intoArray(y, i + LANES);
    }

    private static void combineOne(
            double[] weights, int firstWeight, int count, double[] rows, int firstRow, int stride, double[] y, int i) {
        DoubleVector y0 = DoubleVector.zero(SPECIES);
        for (int k = 0, at = firstRow; k < count; k++, at += stride) {
            DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[firstWeight + k]);
            y0 = y0.add(load(rows, at).mul(weight));
        }
        y0.intoArray(y, i);
    }
}
