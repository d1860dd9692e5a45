package org.scomber.ad.internal.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scomber.ad.internal.graph.Op;
import org.scomber.ad.internal.kernels.Arithmetic;
import org.scomber.ad.internal.kernels.Dispatch;
import org.scomber.ad.internal.kernels.Functions;
import org.scomber.ad.internal.kernels.Loops;
import org.scomber.ad.internal.term.Tape.Instruction;
import org.scomber.ad.internal.term.Tape.Strip;
import org.scomber.ad.kernels.Kernels;

/** Runs {@link Tape}s, each instruction over a strip of instances at once. For one thread; it allocates nothing once built. */
public final class Lanes {
    private final Dispatch dispatch;
    private final Strip[] strips;
    /** By strip. All strips share the registers that are not kept. */
    private final double[][][] registers;

    private final double[] scratch = new double[Tape.WIDEST];

    public Lanes(List<Tape> tapes, Kernels kernels) {
        dispatch = Dispatch.of(kernels);
        List<Strip> all = new ArrayList<>();
        List<double[][]> files = new ArrayList<>();
        List<double[]> shared = new ArrayList<>();
        for (Tape tape : tapes) {
            for (Strip strip : tape.strips) {
                all.add(strip);
                files.add(registers(tape, strip.width(), shared));
            }
        }
        strips = all.toArray(new Strip[0]);
        registers = files.toArray(new double[0][][]);
    }

    private static double[][] registers(Tape tape, int width, List<double[]> shared) {
        double[][] file = new double[tape.registers][];
        for (int r = 0, next = 0; r < file.length; r++) {
            if (next == shared.size()) {
                shared.add(new double[Tape.WIDEST]);
            }
            file[r] = tape.kept.get(r) ? new double[width] : shared.get(next++);
        }
        return file;
    }

    public void run(Stage stage, double[] in, double[] out) {
        for (int s = 0; s < strips.length; s++) {
            run(strips[s].stages()[stage.ordinal()], registers[s], strips[s].width(), in, out);
        }
    }

    private void run(Instruction[] steps, double[][] r, int width, double[] in, double[] out) {
        Loops loops = dispatch.loops(steps.length * width);
        Arithmetic arithmetic = loops.arithmetic();
        for (Instruction step : steps) {
            double[] y = r[step.y()];
            double[] a = r[step.a()];
            double[] b = r[step.b()];
            switch (step.kind()) {
                case FILL -> Arrays.fill(y, 0, width, step.constant());
                case GATHER -> gather(in, step.column(), y, width);
                case GATHER_RUNS -> gatherRuns(in, step.column(), y, width);
                case SCATTER -> scatter(a, step.column(), out);
                case SCATTER_RUNS -> scatterRuns(a, step.column(), out);
                case ADD -> arithmetic.add(a, b, y, width);
                case SUBTRACT -> arithmetic.subtract(a, b, y, width);
                case MULTIPLY -> arithmetic.multiply(a, b, y, width);
                case DIVIDE -> arithmetic.divide(a, b, y, width);
                case ADD_PRODUCT -> arithmetic.addProduct(a, b, r[step.c()], y, width);
                case SUBTRACT_PRODUCT -> arithmetic.subtractProduct(a, b, r[step.c()], y, width);
                case APPLY -> apply(loops.functions(), step.op(), a, b, y, width);
            }
        }
    }

    private void apply(Functions functions, Op op, double[] a, double[] b, double[] y, int width) {
        if (op.arity() == 1) {
            op.applyToAll(functions, a, y, 0, width, scratch);
            return;
        }
        for (int i = 0; i < width; i++) {
            y[i] = op.apply(a[i], b[i]);
        }
    }

    private static void gather(double[] in, int[] column, double[] y, int width) {
        for (int i = 0; i < column.length; i++) {
            y[i] = in[column[i]];
        }
        for (int i = column.length; i < width; i++) {
            y[i] = y[i - 1];
        }
    }

    private static void scatter(double[] a, int[] column, double[] out) {
        for (int i = 0; i < column.length; i++) {
            out[column[i]] += a[i];
        }
    }

    private static void gatherRuns(double[] in, int[] runs, double[] y, int width) {
        for (int r = 0, from = 0; r < runs.length; from = runs[r + 1], r += 2) {
            Arrays.fill(y, from, r + 2 == runs.length ? width : runs[r + 1], in[runs[r]]);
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
