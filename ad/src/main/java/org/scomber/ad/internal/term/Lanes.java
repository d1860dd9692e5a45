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
    /** The instances, and copies of the first that fill the last vector. */
    private final int width;

    public Lanes(Tape tape, Kernels kernels) {
        this.tape = tape;
        this.kernels = kernels;
        this.width = tape.instances <= 2 ? tape.instances : Kernels.padded(tape.instances);
        this.registers = new double[tape.registers][width];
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
                case BROADCAST -> Arrays.fill(y, in[step.column()[0]]);
                case SCATTER -> scatter(a, step.column(), out);
                case SUM -> out[step.column()[0]] += sum(a, tape.instances);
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
            op.applyToAll(kernels, a, y, 0, width);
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
            y[i] = y[0];
        }
    }

    private static void scatter(double[] a, int[] column, double[] out) {
        for (int i = 0; i < column.length; i++) {
            out[column[i]] += a[i];
        }
    }

    private static double sum(double[] a, int n) {
        double even = 0;
        double odd = 0;
        for (int i = 1; i < n; i += 2) {
            even += a[i - 1];
            odd += a[i];
        }
        return even + odd + (n % 2 == 1 ? a[n - 1] : 0);
    }
}
