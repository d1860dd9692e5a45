package org.scomber.ad.kernels;

import org.scomber.ad.internal.kernels.Loops;
import org.scomber.ad.internal.kernels.VectorModule;

/**
 * The loops in which a fit spends its time. Every implementation gives the same bits, so a result never depends on
 * which one ran. An output array may also be an input, except in {@link #combine}.
 */
public sealed interface Kernels permits Dispatcher {
    /** {@link #combine} works in whole groups of this many values, which is the widest vector that it may use. */
    int PADDING = Loops.PADDING;

    /** Plain loops, which need no incubator module. */
    static Kernels scalar() {
        return Dispatcher.SCALAR;
    }

    /**
     * The Vector API. It is slow until the JIT has compiled it, which takes a second or so.
     *
     * @throws IllegalStateException unless {@link #vectorAvailable()}
     */
    static Kernels vector() {
        if (!vectorAvailable()) {
            throw new IllegalStateException("The vector kernels need java --add-modules jdk.incubator.vector");
        }
        return new Dispatcher(Loops.vector());
    }

    /** Plain loops for short work; the Vector API, if there is one, once the work has gone on long enough. */
    static Kernels auto() {
        return VectorModule.withinReach() ? Dispatcher.AUTO : scalar();
    }

    /** Whether this JVM has the incubator module, or can load it. */
    static boolean vectorAvailable() {
        return VectorModule.load();
    }

    /** Rounds a length up to a multiple of {@link #PADDING}. */
    static int padded(int length) {
        return Loops.padded(length);
    }

    /** What is running now: {@code "vector"} or {@code "scalar"}. */
    String name();

    /** y = a + b, for the first n values. */
    void add(double[] a, double[] b, double[] y, int n);

    /** y = a - b, for the first n values. */
    void subtract(double[] a, double[] b, double[] y, int n);

    /** y = a b, for the first n values. */
    void multiply(double[] a, double[] b, double[] y, int n);

    /** y = a / b, for the first n values. */
    void divide(double[] a, double[] b, double[] y, int n);

    /** y = c + a b, for the first n values. The product is rounded before it is added. */
    void addProduct(double[] a, double[] b, double[] c, double[] y, int n);

    /** y = c - a b, for the first n values. The product is rounded before it is subtracted. */
    void subtractProduct(double[] a, double[] b, double[] c, double[] y, int n);

    /** y = exp(x) over [from, to). */
    void exp(double[] x, double[] y, int from, int to);

    /** y = log(x) over [from, to). */
    void log(double[] x, double[] y, int from, int to);

    /**
     * A weighted sum of rows: y[i] = Σ weights[firstWeight + k] rows[firstRow + k stride + i], for k below count and i
     * below length. Rows are read, and y may be overwritten, up to {@code padded(length)}.
     */
    void combine(
            double[] weights,
            int firstWeight,
            int count,
            double[] rows,
            int firstRow,
            int stride,
            double[] y,
            int length);
}
