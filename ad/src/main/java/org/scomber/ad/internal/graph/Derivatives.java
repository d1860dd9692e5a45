package org.scomber.ad.internal.graph;

import java.util.Arrays;

/** Reverse-mode differentiation from graph to graph: the derivatives are nodes, and can be differentiated again. */
public final class Derivatives {
    private final Algebra algebra;
    private final Graph graph;
    private final int[] adjoints;
    private final boolean[] active;

    private Derivatives(Algebra algebra, int output) {
        this.algebra = algebra;
        this.graph = algebra.graph();
        this.adjoints = new int[output + 1];
        this.active = new boolean[output + 1];
    }

    /** The nodes for d output / d leaf, for each of the leaves. */
    public static int[] of(Algebra algebra, int output, int[] leaves) {
        return new Derivatives(algebra, output).sweep(output, leaves);
    }

    private int[] sweep(int output, int[] leaves) {
        int zero = graph.constant(0);
        for (int leaf : leaves) {
            if (leaf <= output) {
                active[leaf] = true;
            }
        }
        for (int node = 0; node <= output; node++) {
            if (graph.op(node).arity() > 0) {
                active[node] = active[graph.left(node)] || active[graph.right(node)];
            }
        }
        Arrays.fill(adjoints, zero);
        adjoints[output] = graph.constant(1);
        for (int node = output; node >= 0; node--) {
            if (active[node]
                    && !graph.isConstant(adjoints[node], 0)
                    && graph.op(node).arity() > 0) {
                passBack(node);
            }
        }
        int[] result = new int[leaves.length];
        for (int i = 0; i < leaves.length; i++) {
            result[i] = leaves[i] <= output ? adjoints[leaves[i]] : zero;
        }
        return result;
    }

    private void passBack(int y) {
        int a = graph.left(y);
        int b = graph.right(y);
        if (graph.op(y) == Op.MULTIPLY && a == b) {
            accumulate(a, y, algebra.multiply(a, graph.constant(2)));
            return;
        }
        if (active[a]) {
            accumulate(a, y, leftSlope(a, b, y));
        }
        if (graph.op(y).arity() == 2 && active[b]) {
            accumulate(b, y, rightSlope(a, b, y));
        }
    }

    private void accumulate(int operand, int y, int slope) {
        adjoints[operand] = algebra.add(adjoints[operand], algebra.multiply(adjoints[y], slope));
    }

    private int leftSlope(int a, int b, int y) {
        int one = graph.constant(1);
        return switch (graph.op(y)) {
            case STATE, ADD, SUBTRACT -> one;
            case MULTIPLY -> b;
            case DIVIDE -> algebra.divide(one, b);
            case MAX -> algebra.apply(Op.GREATER, a, b);
            case GREATER -> graph.constant(0);
            case NEGATE -> graph.constant(-1);
            case EXP -> y;
            case LOG -> algebra.divide(one, a);
            case SQRT -> algebra.divide(graph.constant(0.5), y);
            case LOGISTIC -> algebra.subtract(y, algebra.multiply(y, y));
            case SOFTPLUS -> algebra.apply(Op.LOGISTIC, a);
            case LGAMMA -> algebra.apply(Op.DIGAMMA, a);
            case DIGAMMA -> algebra.apply(Op.TRIGAMMA, a);
            case TRIGAMMA -> algebra.apply(Op.TETRAGAMMA, a);
            case TETRAGAMMA, LEAF, OUTPUT -> throw new IllegalStateException(graph.op(y) + " has no slope");
        };
    }

    private int rightSlope(int a, int b, int y) {
        int one = graph.constant(1);
        return switch (graph.op(y)) {
            case ADD -> one;
            case SUBTRACT -> graph.constant(-1);
            case MULTIPLY -> a;
            case DIVIDE -> algebra.negate(algebra.multiply(y, algebra.divide(one, b)));
            case MAX -> algebra.subtract(one, algebra.apply(Op.GREATER, a, b));
            default -> graph.constant(0);
        };
    }
}
