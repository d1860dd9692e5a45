package org.scomber.ad.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that some roots need, sorted into batches. A batch is one operation on operands that are all ready, so it
 * runs as one loop. Each node has a position, and a batch's results are consecutive. Immutable; a {@link Sweep} runs it.
 */
public final class Schedule {
    private static final int UNUSED = -1;
    private static final int OPS = Op.values().length;

    /** Positions [from, to). For the outputs of a block, the call's inputs are positions too. */
    record Batch(Op op, Level level, int from, int to, Graph.@Nullable Call call) {}

    final int[] left;
    final int[] right;
    final double[] starts;
    final Batch[] batches;
    private final int[] positions;

    public Schedule(Graph graph, int[] roots) {
        int[] order = sorted(graph, needed(graph, roots));
        positions = new int[graph.size()];
        Arrays.fill(positions, UNUSED);
        left = new int[order.length];
        right = new int[order.length];
        starts = new double[order.length];
        List<Batch> found = new ArrayList<>();
        for (int from = 0, to; from < order.length; from = to) {
            int first = order[from];
            for (to = from; to < order.length && joins(graph, first, order[to], from); to++) {
                int node = order[to];
                positions[node] = to;
                starts[to] = graph.value(node);
                if (graph.op(node).arity() > 0) {
                    left[to] = positions[graph.left(node)];
                    right[to] = positions[graph.right(node)];
                }
            }
            if (graph.op(first) != Op.LEAF) {
                Graph.Call call = graph.op(first) == Op.OUTPUT ? placed(graph.call(first)) : null;
                found.add(new Batch(graph.op(first), graph.level(first), from, to, call));
            }
        }
        batches = found.toArray(new Batch[0]);
    }

    public int size() {
        return starts.length;
    }

    /** Where a node's value is, or -1 if the roots do not need it. */
    public int position(int node) {
        return positions[node];
    }

    public int[] positions(int[] nodes) {
        int[] result = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            result[i] = positions[nodes[i]];
        }
        return result;
    }

    private Graph.Call placed(Graph.Call call) {
        return new Graph.Call(call.block(), positions(call.inputs()), positions[call.firstOutput()], call.outputs());
    }

    private boolean joins(Graph graph, int first, int node, int from) {
        Op op = graph.op(node);
        if (op != graph.op(first) || graph.level(node) != graph.level(first)) {
            return false;
        }
        if (op == Op.OUTPUT) {
            return graph.left(node) == graph.left(first);
        }
        return op == Op.LEAF || (positions[graph.left(node)] < from && positions[graph.right(node)] < from);
    }

    private static boolean[] needed(Graph graph, int[] roots) {
        boolean[] needed = new boolean[graph.size()];
        for (int root : roots) {
            needed[root] = true;
        }
        for (int node = needed.length - 1; node >= 0; node--) {
            if (needed[node] && graph.op(node) == Op.OUTPUT) {
                Graph.Call call = graph.call(node);
                node = call.firstOutput();
                Arrays.fill(needed, node, node + call.outputs(), true);
                for (int input : call.inputs()) {
                    needed[input] = true;
                }
            } else if (needed[node] && graph.op(node) != Op.LEAF) {
                needed[graph.left(node)] = true;
                needed[graph.right(node)] = true;
            }
        }
        return needed;
    }

    /** A counting sort by level, then depth within the level, then operation. */
    private static int[] sorted(Graph graph, boolean[] needed) {
        int[] keys = depths(graph, needed);
        int[] firstDepth = new int[Level.values().length + 1];
        for (int node = 0; node < keys.length; node++) {
            int next = graph.level(node).ordinal() + 1;
            firstDepth[next] = Math.max(firstDepth[next], keys[node] + 1);
        }
        for (int level = 1; level < firstDepth.length; level++) {
            firstDepth[level] += firstDepth[level - 1];
        }
        int[] next = new int[firstDepth[firstDepth.length - 1] * OPS + 1];
        for (int node = 0; node < keys.length; node++) {
            if (needed[node]) {
                keys[node] = (firstDepth[graph.level(node).ordinal()] + keys[node]) * OPS
                        + graph.op(node).ordinal();
                next[keys[node] + 1]++;
            }
        }
        for (int key = 1; key < next.length; key++) {
            next[key] += next[key - 1];
        }
        int[] order = new int[next[next.length - 1]];
        for (int node = 0; node < keys.length; node++) {
            if (needed[node]) {
                order[next[keys[node]]++] = node;
            }
        }
        return order;
    }

    private static int[] depths(Graph graph, boolean[] needed) {
        int[] depths = new int[needed.length];
        for (int node = 0; node < depths.length; node++) {
            if (!needed[node] || graph.op(node) == Op.LEAF) {
                continue;
            }
            if (graph.op(node) != Op.OUTPUT) {
                depths[node] = Math.max(
                        above(graph, depths, graph.left(node), node), above(graph, depths, graph.right(node), node));
            } else if (node > graph.call(node).firstOutput()) {
                depths[node] = depths[node - 1];
            } else {
                for (int input : graph.call(node).inputs()) {
                    depths[node] = Math.max(depths[node], above(graph, depths, input, node));
                }
            }
        }
        return depths;
    }

    private static int above(Graph graph, int[] depths, int operand, int node) {
        return graph.level(operand) == graph.level(node) ? depths[operand] + 1 : 1;
    }
}
