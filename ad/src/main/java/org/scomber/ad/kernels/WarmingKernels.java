package org.scomber.ad.kernels;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Runs the twins until the vector kernels are worth their compile time. After enough work, a background thread
 * exercises the vector kernels until the JIT has made them the faster, and then switches over.
 */
final class WarmingKernels implements Kernels {
    static final WarmingKernels INSTANCE = new WarmingKernels();

    /** A second or two of fitting. Less work is over before the compiler could repay its time. */
    private static final long VALUES_BEFORE_WARMING = 1_000_000_000L;

    private static final long PATIENCE_NANOS = 30_000_000_000L;
    private static final int TRIAL_LENGTH = 123;

    private final AtomicBoolean warming = new AtomicBoolean();
    private volatile Kernels current = ScalarKernels.INSTANCE;
    /** Threads race on this count, which only decides when to start. */
    private long values;

    private WarmingKernels() {}

    private Kernels counting(int work) {
        if (values < VALUES_BEFORE_WARMING) {
            values += work;
            if (values >= VALUES_BEFORE_WARMING && warming.compareAndSet(false, true)) {
                Thread thread = new Thread(this::warm, "scomber-kernel-warm-up");
                thread.setDaemon(true);
                thread.start();
            }
        }
        return current;
    }

    private void warm() {
        if (!VectorModule.load()) {
            return;
        }
        double[] x = new double[4 * Kernels.padded(TRIAL_LENGTH)];
        double[] y = new double[x.length];
        Arrays.fill(x, 1.5);
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        int n = TRIAL_LENGTH;
        boolean fast = becomesFast(k -> k.add(x, x, y, n), deadline)
                && becomesFast(k -> k.subtract(x, x, y, n), deadline)
                && becomesFast(k -> k.multiply(x, x, y, n), deadline)
                && becomesFast(k -> k.divide(x, x, y, n), deadline)
                && becomesFast(k -> k.addProduct(x, x, x, y, n), deadline)
                && becomesFast(k -> k.subtractProduct(x, x, x, y, n), deadline)
                && becomesFast(k -> k.exp(x, y, 0, n), deadline)
                && becomesFast(k -> k.log(x, y, 0, n), deadline)
                && becomesFast(k -> k.combine(x, 0, 8, x, 0, 16, y, 53), deadline);
        if (fast) {
            current = VectorKernels.instance();
        }
    }

    /** Until it is compiled a vector kernel is tens of times slower than its twin, so a factor of 2 tells. */
    private static boolean becomesFast(Consumer<Kernels> kernel, long deadline) {
        while (System.nanoTime() - deadline < 0) {
            if (nanos(kernel, VectorKernels.instance()) < 2 * nanos(kernel, ScalarKernels.INSTANCE)) {
                return true;
            }
        }
        return false;
    }

    /** The best of several rounds, as any one may be interrupted. */
    private static long nanos(Consumer<Kernels> kernel, Kernels kernels) {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < 10; round++) {
            long start = System.nanoTime();
            for (int call = 0; call < 100; call++) {
                kernel.accept(kernels);
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }

    @Override
    public String name() {
        return current.name();
    }

    @Override
    public void add(double[] a, double[] b, double[] y, int n) {
        counting(n).add(a, b, y, n);
    }

    @Override
    public void subtract(double[] a, double[] b, double[] y, int n) {
        counting(n).subtract(a, b, y, n);
    }

    @Override
    public void multiply(double[] a, double[] b, double[] y, int n) {
        counting(n).multiply(a, b, y, n);
    }

    @Override
    public void divide(double[] a, double[] b, double[] y, int n) {
        counting(n).divide(a, b, y, n);
    }

    @Override
    public void addProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        counting(n).addProduct(a, b, c, y, n);
    }

    @Override
    public void subtractProduct(double[] a, double[] b, double[] c, double[] y, int n) {
        counting(n).subtractProduct(a, b, c, y, n);
    }

    @Override
    public void exp(double[] x, double[] y, int from, int to) {
        counting(10 * (to - from)).exp(x, y, from, to);
    }

    @Override
    public void log(double[] x, double[] y, int from, int to) {
        counting(10 * (to - from)).log(x, y, from, to);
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
        counting(count * length).combine(weights, firstWeight, count, rows, firstRow, stride, y, length);
    }
}
