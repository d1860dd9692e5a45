package org.scomber.ad.internal.graph;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.internal.graph.Schedule.Batch;
import org.scomber.ad.internal.kernels.Dispatch;
import org.scomber.ad.kernels.Kernels;

/** Values and first derivatives of a {@link Schedule}, for one thread. It allocates nothing once built. */
public final class Sweep {
    private final Batch[] batches;
    private final int[] left;
    private final int[] right;
    private final Dispatch dispatch;
    private final double[] values;
    private final double[] scratch;
    private final @Nullable BlockRun[] blocks;

    public Sweep(Schedule schedule, Kernels kernels) {
        this.batches = schedule.batches;
        this.left = schedule.left;
        this.right = schedule.right;
        this.dispatch = Dispatch.of(kernels);
        this.values = schedule.starts.clone();
        this.scratch = new double[values.length];
        this.blocks = new BlockRun[batches.length];
        for (int i = 0; i < blocks.length; i++) {
            Graph.Call call = batches[i].call();
            blocks[i] = call == null ? null : new BlockRun(call, kernels);
        }
    }

    /** The value at each position. The caller sets the leaves here. */
    public double[] values() {
        return values;
    }

    /** Sets some leaves. */
    public void set(int[] positions, double[] source) {
        for (int i = 0; i < positions.length; i++) {
            values[positions[i]] = source[i];
        }
    }

    /** Computes again whatever depends on leaves of this level or above. */
    public void forward(Level changed) {
        for (int i = 0; i < batches.length; i++) {
            Batch batch = batches[i];
            if (batch.level().below(changed)) {
                continue;
            }
            switch (batch.op()) {
                case OUTPUT -> block(i).value(values);
                case ADD -> add(values, batch.from(), batch.to(), 1);
                case SUBTRACT -> add(values, batch.from(), batch.to(), -1);
                case MULTIPLY -> multiply(batch.from(), batch.to());
                default -> apply(batch.op(), batch.from(), batch.to());
            }
        }
    }

    private void add(double[] v, int from, int to, double sign) {
        for (int i = from; i < to; i++) {
            v[i] = v[left[i]] + sign * v[right[i]];
        }
    }

    private void multiply(int from, int to) {
        double[] v = values;
        for (int i = from; i < to; i++) {
            v[i] = v[left[i]] * v[right[i]];
        }
    }

    private void apply(Op op, int from, int to) {
        double[] v = values;
        if (op.arity() == 2) {
            for (int i = from; i < to; i++) {
                v[i] = op.apply(v[left[i]], v[right[i]]);
            }
            return;
        }
        for (int i = from; i < to; i++) {
            v[i] = v[left[i]];
        }
        op.applyToAll(dispatch.loops(10 * (to - from)).functions(), v, v, from, to, scratch);
    }

    /** Passes the adjoints that the caller has seeded back to the leaves of this level and above. */
    public void reverse(double[] adjoints, Level lowest) {
        for (int i = batches.length - 1; i >= 0 && !batches[i].level().below(lowest); i--) {
            Batch batch = batches[i];
            switch (batch.op()) {
                case OUTPUT -> block(i).adjoint(adjoints);
                case ADD -> reverseAdd(adjoints, batch.from(), batch.to(), 1);
                case SUBTRACT -> reverseAdd(adjoints, batch.from(), batch.to(), -1);
                case MULTIPLY -> reverseMultiply(adjoints, batch.from(), batch.to());
                case EXP -> reverseExp(adjoints, batch.from(), batch.to());
                case LOG -> reverseLog(adjoints, batch.from(), batch.to());
                default -> reverseAny(batch.op(), adjoints, batch.from(), batch.to());
            }
        }
    }

    private void reverseAdd(double[] d, int from, int to, double sign) {
        for (int i = from; i < to; i++) {
            double adjoint = d[i];
            d[left[i]] += adjoint;
            d[right[i]] += sign * adjoint;
        }
    }

    private void reverseMultiply(double[] d, int from, int to) {
        double[] v = values;
        for (int i = from; i < to; i++) {
            int a = left[i];
            int b = right[i];
            double adjoint = d[i];
            d[a] += adjoint * v[b];
            d[b] += adjoint * v[a];
        }
    }

    private void reverseExp(double[] d, int from, int to) {
        for (int i = from; i < to; i++) {
            d[left[i]] += d[i] * values[i];
        }
    }

    private void reverseLog(double[] d, int from, int to) {
        for (int i = from; i < to; i++) {
            d[left[i]] += d[i] / values[left[i]];
        }
    }

    private void reverseAny(Op op, double[] d, int from, int to) {
        double[] v = values;
        boolean binary = op.arity() == 2;
        for (int i = from; i < to; i++) {
            int a = left[i];
            int b = right[i];
            d[a] += d[i] * op.leftSlope(v[a], v[b], v[i]);
            if (binary) {
                d[b] += d[i] * op.rightSlope(v[a], v[b], v[i]);
            }
        }
    }

    /** Carries forward the tangents that the caller has set at parameters and random effects; others must be 0. */
    public void tangent(double[] tangents) {
        for (int i = 0; i < batches.length; i++) {
            Batch batch = batches[i];
            if (batch.level().below(Level.PARAMETER)) {
                continue;
            }
            switch (batch.op()) {
                case OUTPUT -> block(i).tangent(tangents);
                case ADD -> add(tangents, batch.from(), batch.to(), 1);
                case SUBTRACT -> add(tangents, batch.from(), batch.to(), -1);
                case MULTIPLY -> tangentMultiply(tangents, batch.from(), batch.to());
                default -> tangentAny(batch.op(), tangents, batch.from(), batch.to());
            }
        }
    }

    private void tangentMultiply(double[] d, int from, int to) {
        double[] v = values;
        for (int i = from; i < to; i++) {
            d[i] = d[left[i]] * v[right[i]] + v[left[i]] * d[right[i]];
        }
    }

    private void tangentAny(Op op, double[] d, int from, int to) {
        double[] v = values;
        boolean binary = op.arity() == 2;
        for (int i = from; i < to; i++) {
            int a = left[i];
            int b = right[i];
            double tangent = d[a] == 0 ? 0 : d[a] * op.leftSlope(v[a], v[b], v[i]);
            d[i] = binary ? tangent + d[b] * op.rightSlope(v[a], v[b], v[i]) : tangent;
        }
    }

    private BlockRun block(int batch) {
        return Objects.requireNonNull(blocks[batch]);
    }
}
