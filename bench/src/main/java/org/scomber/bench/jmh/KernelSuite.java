package org.scomber.bench.jmh;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.scomber.ad.internal.kernels.Dispatch;
import org.scomber.ad.internal.kernels.Loops;
import org.scomber.ad.internal.kernels.Tile;
import org.scomber.ad.kernels.Kernels;
import org.scomber.bench.Workloads;

/** Each kernel and its twin. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelSuite extends Suite {
    private static final int ROWS = 26;
    private static final int LONGEST = 4096;

    @Param({"48", "352"})
    public int length;

    private final Random random = new Random(1);
    private final double[] a = random.doubles(LONGEST, 0.5, 2).toArray();
    private final double[] b = random.doubles(LONGEST, 0.5, 2).toArray();
    private final double[] rows = random.doubles(ROWS * LONGEST).toArray();
    private final double[] y = new double[LONGEST];
    private final double[] scratch = new double[LONGEST];
    private final double[] product = new double[ROWS * LONGEST];
    private final Tile weights = new Tile().rows(a, 0, ROWS);
    private final Tile in = new Tile();
    private final Tile out = new Tile();
    private Kernels chosen;
    /** The same kernels, with those that are not public. */
    private Loops loops;

    @Setup
    public void choose() {
        chosen = Workloads.kernels(kernels);
        loops = Dispatch.of(chosen).loops(0);
        in.rows(rows, 0, length);
        out.rows(product, 0, length);
    }

    @Benchmark
    public double[] add() {
        chosen.add(a, b, y, length);
        return y;
    }

    @Benchmark
    public double[] subtract() {
        chosen.subtract(a, b, y, length);
        return y;
    }

    @Benchmark
    public double[] multiply() {
        chosen.multiply(a, b, y, length);
        return y;
    }

    @Benchmark
    public double[] divide() {
        chosen.divide(a, b, y, length);
        return y;
    }

    @Benchmark
    public double[] addProduct() {
        chosen.addProduct(a, b, rows, y, length);
        return y;
    }

    @Benchmark
    public double[] subtractProduct() {
        chosen.subtractProduct(a, b, rows, y, length);
        return y;
    }

    @Benchmark
    public double[] exp() {
        chosen.exp(a, y, 0, length);
        return y;
    }

    @Benchmark
    public double[] log() {
        chosen.log(a, y, 0, length);
        return y;
    }

    @Benchmark
    public double[] combine() {
        chosen.combine(a, 0, ROWS, rows, 0, length, y, length);
        return y;
    }

    @Benchmark
    public double[] lgamma() {
        loops.functions().lgamma(a, y, 0, length, scratch);
        return y;
    }

    @Benchmark
    public double[] digamma() {
        loops.functions().digamma(a, y, 0, length, scratch);
        return y;
    }

    @Benchmark
    public double[] trigamma() {
        loops.functions().trigamma(a, y, 0, length);
        return y;
    }

    @Benchmark
    public double[] tetragamma() {
        loops.functions().tetragamma(a, y, 0, length);
        return y;
    }

    @Benchmark
    public double[] multiplyMatrices() {
        loops.matrices().multiply(weights, in, out, ROWS, ROWS, length);
        return product;
    }

    @Benchmark
    public double[] reduceRow() {
        loops.matrices().reduceRow(weights, in, ROWS, ROWS, 0, length);
        return rows;
    }

    @Benchmark
    public double[] scale() {
        loops.matrices().scale(2, a, 0, y, 0, 0, length);
        return y;
    }
}
