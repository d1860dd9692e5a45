package org.scomber.ad.internal.kernels;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Runs the twins until the vector kernels are worth their compile time. After enough work, a background thread
 * exercises the vector kernels until the JIT has made them the faster, and then switches over.
 */
public final class WarmUp implements Dispatch {
    /** A second or two of fitting. Less work is over before the compiler could repay its time. */
    private static final long VALUES_BEFORE_WARMING = 1_000_000_000L;

    private static final long PATIENCE_NANOS = 30_000_000_000L;
    private static final int TRIAL_LENGTH = 123;

    private final AtomicBoolean warming = new AtomicBoolean();
    private volatile Loops current = Loops.SCALAR;
    /** Threads race on this count, which only decides when to start. */
    private long values;

    @Override
    public Loops loops(int work) {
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
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        if (trials().stream().allMatch(trial -> becomesFast(trial, deadline))) {
            current = Loops.vector();
        }
    }

    /** A call of each vector kernel, of a length that takes it through all its loops. */
    private static List<Consumer<Loops>> trials() {
        int n = TRIAL_LENGTH;
        int stride = Loops.padded(n);
        double[] x = new double[8 * stride];
        double[] y = new double[x.length];
        Arrays.fill(x, 1.5);
        Tile in = new Tile().rows(x, 0, stride);
        Tile out = new Tile().rows(y, 0, stride);
        return List.of(
                k -> k.arithmetic().add(x, x, y, n),
                k -> k.arithmetic().subtract(x, x, y, n),
                k -> k.arithmetic().multiply(x, x, y, n),
                k -> k.arithmetic().divide(x, x, y, n),
                k -> k.arithmetic().addProduct(x, x, x, y, n),
                k -> k.arithmetic().subtractProduct(x, x, x, y, n),
                k -> k.functions().exp(x, y, 0, n),
                k -> k.functions().log(x, y, 0, n),
                k -> k.functions().stirling(x, y, y, 0, n),
                k -> k.functions().digammaFromLogs(x, x, y, 0, n),
                k -> k.functions().trigamma(x, y, 0, n),
                k -> k.functions().tetragamma(x, y, 0, n),
                k -> k.matrices().combine(x, 0, 8, x, 0, 16, y, 53),
                k -> k.matrices().multiply(in, in, out, 6, 8, 21),
                k -> k.matrices().reduceRow(in, out, 7, 7, 0, 45),
                k -> k.matrices().scale(2, x, 0, y, 0, 0, n));
    }

    /** Until it is compiled a vector kernel is tens of times slower than its twin, so a factor of 2 tells. */
    private static boolean becomesFast(Consumer<Loops> kernel, long deadline) {
        while (System.nanoTime() - deadline < 0) {
            if (nanos(kernel, Loops.vector()) < 2 * nanos(kernel, Loops.SCALAR)) {
                return true;
            }
        }
        return false;
    }

    /** The best of several rounds, as any one may be interrupted. */
    private static long nanos(Consumer<Loops> kernel, Loops loops) {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < 10; round++) {
            long start = System.nanoTime();
            for (int call = 0; call < 100; call++) {
                kernel.accept(loops);
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }
}
