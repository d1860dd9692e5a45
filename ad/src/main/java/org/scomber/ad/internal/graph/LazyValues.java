package org.scomber.ad.internal.graph;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.scomber.ad.kernels.Kernels;

/** Computes nodes on demand and remembers them, while leaves are set in any order. For one thread. */
public final class LazyValues {
    private final Graph graph;
    private final IntArrayList pending = new IntArrayList();
    private double[] values = new double[0];
    /** A node is up to date, or a leaf has been read, when its stamp is the present one. */
    private int[] stamps = new int[0];

    private int present = 1;

    public LazyValues(Graph graph) {
        this.graph = graph;
    }

    public void set(int leaf, double value) {
        grow();
        values[leaf] = value;
        if (stamps[leaf] == present) {
            present++;
        }
    }

    public double get(int root) {
        grow();
        await(root);
        while (!pending.isEmpty()) {
            int waiting = pending.size();
            int node = pending.getInt(waiting - 1);
            if (stamps[node] != present) {
                awaitOperands(node);
                if (pending.size() > waiting) {
                    continue;
                }
                compute(node);
            }
            pending.popInt();
        }
        return values[root];
    }

    private void awaitOperands(int node) {
        if (graph.op(node) == Op.OUTPUT) {
            for (int input : graph.call(node).inputs()) {
                await(input);
            }
        } else {
            await(graph.left(node));
            await(graph.right(node));
        }
    }

    private void await(int node) {
        if (graph.op(node) == Op.LEAF) {
            stamps[node] = present;
        } else if (stamps[node] != present) {
            pending.addInt(node);
        }
    }

    private void compute(int node) {
        if (graph.op(node) == Op.OUTPUT) {
            Graph.Call call = graph.call(node);
            new BlockRun(call, Kernels.scalar()).value(values);
            Arrays.fill(stamps, call.firstOutput(), call.firstOutput() + call.outputs(), present);
        } else {
            values[node] = graph.op(node).apply(values[graph.left(node)], values[graph.right(node)]);
            stamps[node] = present;
        }
    }

    /** The graph may have gained nodes since the last call. */
    private void grow() {
        int known = values.length;
        if (known < graph.size()) {
            values = Arrays.copyOf(values, graph.size());
            stamps = Arrays.copyOf(stamps, graph.size());
            for (int node = known; node < values.length; node++) {
                values[node] = graph.value(node);
            }
        }
    }
}
