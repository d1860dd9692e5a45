package org.scomber.ad.internal.term;

import java.util.Arrays;
import org.scomber.ad.internal.graph.Op;
import org.scomber.ad.internal.term.Tape.Instruction;
import org.scomber.ad.kernels.Kernels;

/** Runs a {@link Tape}, each instruction over all instances at once. For one thread; it allocates nothing once built. */
public final class Lanes {
    private final Tape tape;
    private final Kernels kernels;
    private final double[][] registers;
    private final double[] scratch;
    /** The instances, and copies of the last that fill the last vector. */
    private final int width;

    public Lanes(Tape tape, Kernels kernels) {
        this.tape = tape;
        this.kernels = kernels;
        this.width = tape.instances <= 2 ? tape.instances : Kernels.padded(tape.instances);
        this.registers = new double[tape.registers][width];
        this.scratch = new double[width];
    }

    public void run(Stage stage, double[] in, double[] out) {
        double[][] r = registers;
        for (Instruction step : tape.stages[stage.ordinal()]) {
            double[] y = r[step.y()];
            double[] a = r[step.a()];
            double[] b = r[step.b()];
            switch (step.kind()) {
                case FILL -> Arrays.fill(y, step.constant());
                case GATHER -> gather(in, step.column(), y);
                case GATHER_RUNS -> gatherRuns(in, step.column(), y);
                case SCATTER -> scatter(a, step.column(), out);
                case SCATTER_RUNS -> scatterRuns(a, step.column(), out);
                case ADD -> kernels.add(a, b, y, width);
                case SUBTRACT -> kernels.subtract(a, b, y, width);
                case MULTIPLY -> kernels.multiply(a, b, y, width);
                case DIVIDE -> kernels.divide(a, b, y, width);
                case ADD_PRODUCT -> kernels.addProduct(a, b, r[step.c()], y, width);
                case SUBTRACT_PRODUCT -> kernels.subtractProduct(a, b, r[step.c()], y, width);
                case APPLY -> apply(step.op(), a, b, y);
            }
        }
    }

    private void apply(Op op, double[] a, double[] b, double[] y) {
        if (op.arity() == 1) {
            op.applyToAll(kernels, a, y, 0, width, scratch);
            return;
        }
        for (int i = 0; i < width; i++) {
            y[i] = op.apply(a[i], b[i]);
        }
    }

    private static void gather(double[] in, int[] column, double[] y) {
        for (int i = 0; i < column.length; i++) {
            y[i] = in[column[i]];
        }
        for (int i = column.length; i < y.length; i++) {
            y[i] = y[i - 1];
        }
    }

    private static void scatter(double[] a, int[] column, double[] out) {
        for (int i = 0; i < column.length; i++) {
            out[column[i]] += a[i];
        }
    }

    private static void gatherRuns(double[] in, int[] runs, double[] y) {
        for (int r = 0, from = 0; r < runs.length; from = runs[r + 1], r += 2) {
            Arrays.fill(y, from, r + 2 == runs.length ? y.length : runs[r + 1], in[runs[r]]);
        }
    }

    /** Adding to one place in memory again and again would wait on each store. */
    private static void scatterRuns(double[] a, int[] runs, double[] out) {
        for (int r = 0, i = 0; r < runs.length; r += 2) {
            int end = runs[r + 1];
            double first = 0;
            double second = 0;
            for (; i + 3 < end; i += 4) {
                first += a[i] + a[i + 1];
                second += a[i + 2] + a[i + 3];
            }
            for (; i < end; i++) {
                first += a[i];
            }
            out[runs[r]] += first + second;
        }
    }
}
