package org.scomber.ad.internal.graph;

import java.util.Arrays;
import org.scomber.ad.Block;
import org.scomber.ad.kernels.Kernels;

/** Moves numbers between a sweep's arrays and one block's own. */
final class BlockRun {
    private final Graph.Call call;
    private final Block.Evaluator evaluator;
    private final double[] in;
    private final double[] out;

    BlockRun(Graph.Call call, Kernels kernels) {
        this.call = call;
        this.evaluator = call.block().evaluator(kernels);
        this.in = new double[call.inputs().length];
        this.out = new double[call.outputs()];
    }

    void value(double[] values) {
        gather(values);
        evaluator.value(in, out);
        System.arraycopy(out, 0, values, call.firstOutput(), out.length);
    }

    void tangent(double[] tangents) {
        gather(tangents);
        evaluator.tangent(in, out);
        System.arraycopy(out, 0, tangents, call.firstOutput(), out.length);
    }

    void adjoint(double[] adjoints) {
        System.arraycopy(adjoints, call.firstOutput(), out, 0, out.length);
        Arrays.fill(in, 0);
        evaluator.adjoint(out, in);
        int[] inputs = call.inputs();
        for (int i = 0; i < inputs.length; i++) {
            adjoints[inputs[i]] += in[i];
        }
    }

    private void gather(double[] source) {
        int[] inputs = call.inputs();
        for (int i = 0; i < inputs.length; i++) {
            in[i] = source[inputs[i]];
        }
    }
}
