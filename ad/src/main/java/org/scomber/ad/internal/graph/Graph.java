package org.scomber.ad.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.Long2LongHashMap;
import org.scomber.ad.Block;
import org.scomber.ad.kernels.Kernels;

/**
 * Expressions as flat arrays. A node is an index, and its operands have smaller ones. Equal expressions are one node,
 * and each node knows its value at the leaves' starting values. {@link Algebra} is the usual way to add to it.
 */
public final class Graph {
    private static final int ABSENT = -1;
    private static final int NODE_BITS = 28;
    private static final int FIRST_CAPACITY = 128;

    /** A block applied to some nodes. Its outputs are consecutive nodes. */
    public record Call(Block block, int[] inputs, int firstOutput, int outputs) {}

    private final Long2LongHashMap operations = new Long2LongHashMap(FIRST_CAPACITY, 0.5f, ABSENT);
    private final Long2LongHashMap constants = new Long2LongHashMap(ABSENT);
    private final List<Call> calls = new ArrayList<>();
    private Op[] ops = new Op[FIRST_CAPACITY];
    private Level[] levels = new Level[FIRST_CAPACITY];
    private int[] lefts = new int[FIRST_CAPACITY];
    private int[] rights = new int[FIRST_CAPACITY];
    private double[] values = new double[FIRST_CAPACITY];
    private int size;

    public int size() {
        return size;
    }

    public Op op(int node) {
        return ops[node];
    }

    public Level level(int node) {
        return levels[node];
    }

    public int left(int node) {
        return lefts[node];
    }

    /** The second operand, or the first again for an operation of one. */
    public int right(int node) {
        return rights[node];
    }

    public double value(int node) {
        return values[node];
    }

    public boolean isRandom(int node) {
        return levels[node] == Level.RANDOM;
    }

    /** Whether this is a random effect or a state. */
    public boolean isVariable(int node) {
        return isRandom(node) && (ops[node] == Op.LEAF || ops[node] == Op.STATE);
    }

    public boolean isConstant(int node, double value) {
        return levels[node] == Level.CONSTANT && values[node] == value;
    }

    /** The call that an {@link Op#OUTPUT} node belongs to. */
    public Call call(int output) {
        return calls.get(lefts[output]);
    }

    public int constant(double value) {
        long bits = Double.doubleToLongBits(value);
        int node = (int) constants.get(bits);
        if (node == ABSENT) {
            node = leaf(Level.CONSTANT, value);
            constants.put(bits, node);
        }
        return node;
    }

    public int leaf(Level level, double start) {
        return append(Op.LEAF, level, ABSENT, ABSENT, start);
    }

    /** The node for an operation as it stands, with no rewriting but that constants are folded. */
    int operation(Op op, int a, int b) {
        Level level = levels[a].max(levels[b]);
        if (level == Level.CONSTANT) {
            return constant(op.apply(values[a], values[b]));
        }
        // An odd multiplier keeps keys distinct and spreads them over the table.
        long key = ((long) op.ordinal() << (2 * NODE_BITS) | (long) a << NODE_BITS | b) * 0x9e3779b97f4a7c15L;
        int node = (int) operations.get(key);
        if (node == ABSENT) {
            node = append(op, level, a, b, op.apply(values[a], values[b]));
            operations.put(key, node);
        }
        return node;
    }

    /** Applies a block, and returns its first output. */
    public int apply(Block block, int[] inputs) {
        Level level = Level.DATA;
        double[] in = new double[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            level = level.max(levels[inputs[i]]);
            in[i] = values[inputs[i]];
        }
        if (level == Level.RANDOM) {
            throw new IllegalArgumentException("A block has first derivatives only, so it cannot take random effects");
        }
        double[] out = new double[block.outputs()];
        block.evaluator(Kernels.scalar()).value(in, out);
        Call call = new Call(block, inputs, size, out.length);
        for (double value : out) {
            append(Op.OUTPUT, level, calls.size(), ABSENT, value);
        }
        calls.add(call);
        return call.firstOutput();
    }

    private int append(Op op, Level level, int left, int right, double value) {
        if (size == ops.length) {
            if (size >= 1 << NODE_BITS) {
                throw new IllegalStateException("The model has more than " + size + " operations");
            }
            ops = Arrays.copyOf(ops, 2 * size);
            levels = Arrays.copyOf(levels, 2 * size);
            lefts = Arrays.copyOf(lefts, 2 * size);
            rights = Arrays.copyOf(rights, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        ops[size] = op;
        levels[size] = level;
        lefts[size] = left;
        rights[size] = right;
        values[size] = value;
        return size++;
    }
}
