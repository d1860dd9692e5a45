package org.scomber.ad.kernels;

/** The twins that define the kernels, in a class that loads without the Vector API. */
final class ScalarKernels implements Kernels {
    static final ScalarKernels INSTANCE = new ScalarKernels();

    private ScalarKernels() {}

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public void add(double[] a, double[] b, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] + b[i];
        }
    }

    @Override
    public void subtract(double[] a, double[] b, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] - b[i];
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] * b[i];
        }
    }

    @Override
    public void divide(double[] a, double[] b, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = a[i] / b[i];
        }
    }

    @Override
    public void addProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = c[i] + a[i] * b[i];
        }
    }

    @Override
    public void subtractProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = c[i] - a[i] * b[i];
        }
    }

    @Override
    public void exp(double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = Elementary.exp(x[i]);
        }
    }

    @Override
    public void log(double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = Elementary.log(x[i]);
        }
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
}
