package org.scomber.ad.internal.kernels;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.scomber.ad.internal.kernels.Simd.LANES;
import static org.scomber.ad.internal.kernels.Simd.SPECIES;

final class VectorArithmetic extends Arithmetic {
    @Override
    public void add(double[] a, double[] b, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            fromArray(SPECIES, a, i).add(fromArray(SPECIES, b, i)).intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = a[i] + b[i];
        }
    }

    @Override
    public void subtract(double[] a, double[] b, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            fromArray(SPECIES, a, i).sub(fromArray(SPECIES, b, i)).intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = a[i] - b[i];
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)).intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = a[i] * b[i];
        }
    }

    @Override
    public void divide(double[] a, double[] b, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            fromArray(SPECIES, a, i).div(fromArray(SPECIES, b, i)).intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = a[i] / b[i];
        }
    }

    @Override
    public void addProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            fromArray(SPECIES, c, i)
                    .add(fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)))
                    .intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = c[i] + a[i] * b[i];
        }
    }

    @Override
    public void subtractProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        int i = 0;
        for (int whole = SPECIES.loopBound(n); i < whole; i += LANES) {
            fromArray(SPECIES, c, i)
                    .sub(fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)))
                    .intoArray(y, i);
        }
        for (; i < n; i++) {
            y[i] = c[i] - a[i] * b[i];
        }
    }
}
