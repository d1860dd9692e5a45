package org.scomber.ad.kernels;

import org.scomber.ad.internal.kernels.Dispatch;
import org.scomber.ad.internal.kernels.Loops;
import org.scomber.ad.internal.kernels.WarmUp;

/** Passes each call to the kernels that are to run now. */
record Dispatcher(Dispatch dispatch) implements Kernels, Dispatch {
    static final Dispatcher SCALAR = new Dispatcher(Loops.SCALAR);
    static final Dispatcher AUTO = new Dispatcher(new WarmUp());

    @Override
    public Loops loops(int work) {
        return dispatch.loops(work);
    }

    @Override
    public String name() {
        return loops(0).name();
    }

    @Override
    public void add(double[] a, double[] b, double[] y, int n) {
        loops(n).arithmetic().add(a, b, y, n);
    }

    @Override
    public void subtract(double[] a, double[] b, double[] y, int n) {
        loops(n).arithmetic().subtract(a, b, y, n);
    }

    @Override
    public void multiply(double[] a, double[] b, double[] y, int n) {
        loops(n).arithmetic().multiply(a, b, y, n);
    }

    @Override
    public void divide(double[] a, double[] b, double[] y, int n) {
        loops(n).arithmetic().divide(a, b, y, n);
    }

    @Override
    public void addProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        loops(n).arithmetic().addProduct(a, b, c, y, n);
    }

    @Override
    public void subtractProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        loops(n).arithmetic().subtractProduct(a, b, c, y, n);
    }

    @Override
    public void exp(double[] x, double[] y, int from, int to) {
        loops(10 * (to - from)).functions().exp(x, y, from, to);
    }

    @Override
    public void log(double[] x, double[] y, int from, int to) {
        loops(10 * (to - from)).functions().log(x, y, from, to);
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
        loops(count * length).matrices().combine(weights, firstWeight, count, rows, firstRow, stride, y, length);
    }
}
