package org.scomber.ad.internal.graph;

/**
 * Builds nodes in a simple form. Zeros and ones drop out, and what does not depend on random effects is gathered into
 * one operand, on the right: (u + p) + q becomes u + (p + q). That part is then computed once for each value of the
 * parameters, and differentiated only once.
 */
public final class Algebra {
    private final Graph graph;

    public Algebra(Graph graph) {
        this.graph = graph;
    }

    public Graph graph() {
        return graph;
    }

    public int apply(Op op, int a, int b) {
        return switch (op) {
            case ADD -> add(a, b);
            case SUBTRACT -> subtract(a, b);
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> divide(a, b);
            case NEGATE -> negate(a);
            case LOG -> graph.op(a) == Op.EXP ? graph.left(a) : graph.operation(op, a, a);
            case STATE -> graph.isRandom(a) && !graph.isVariable(core(Op.ADD, a)) ? graph.operation(op, a, a) : a;
            default -> graph.operation(op, a, b);
        };
    }

    public int apply(Op op, int a) {
        return apply(op, a, a);
    }

    public int add(int a, int b) {
        if (graph.level(a).below(graph.level(b))) {
            return add(b, a);
        }
        if (graph.isConstant(b, 0)) {
            return a;
        }
        if (hasFixedPart(Op.ADD, a) || hasFixedPart(Op.ADD, b)) {
            int random = graph.isRandom(b) ? add(core(Op.ADD, a), core(Op.ADD, b)) : core(Op.ADD, a);
            return add(random, add(fixedPart(Op.ADD, a), fixedPart(Op.ADD, b)));
        }
        if (graph.isRandom(a) && !graph.isRandom(b)) {
            return graph.operation(Op.ADD, a, b);
        }
        if (graph.op(b) == Op.NEGATE) {
            return subtract(a, graph.left(b));
        }
        return graph.op(a) == Op.NEGATE ? subtract(b, graph.left(a)) : graph.operation(Op.ADD, a, b);
    }

    public int subtract(int a, int b) {
        if (graph.isConstant(b, 0)) {
            return a;
        }
        if (graph.isConstant(a, 0) || graph.isRandom(a) != graph.isRandom(b) || graph.op(b) == Op.NEGATE) {
            return add(a, negate(b));
        }
        if (hasFixedPart(Op.ADD, a) || hasFixedPart(Op.ADD, b)) {
            return add(
                    subtract(core(Op.ADD, a), core(Op.ADD, b)), subtract(fixedPart(Op.ADD, a), fixedPart(Op.ADD, b)));
        }
        return graph.operation(Op.SUBTRACT, a, b);
    }

    public int multiply(int a, int b) {
        if (graph.level(a).below(graph.level(b))) {
            return multiply(b, a);
        }
        if (graph.isConstant(b, 0)) {
            return b;
        }
        if (graph.isConstant(b, 1)) {
            return a;
        }
        if (graph.isConstant(b, -1)) {
            return negate(a);
        }
        if (graph.isRandom(a) && !graph.isRandom(b)) {
            if (hasFixedPart(Op.MULTIPLY, a)) {
                return multiply(graph.left(a), multiply(graph.right(a), b));
            }
            return graph.op(a) == Op.NEGATE ? multiply(graph.left(a), negate(b)) : graph.operation(Op.MULTIPLY, a, b);
        }
        if (graph.op(a) == Op.NEGATE) {
            return negate(multiply(graph.left(a), b));
        }
        if (graph.op(b) == Op.NEGATE) {
            return negate(multiply(a, graph.left(b)));
        }
        if (hasFixedPart(Op.MULTIPLY, a) || hasFixedPart(Op.MULTIPLY, b)) {
            int random = multiply(core(Op.MULTIPLY, a), core(Op.MULTIPLY, b));
            return multiply(random, multiply(fixedPart(Op.MULTIPLY, a), fixedPart(Op.MULTIPLY, b)));
        }
        return graph.operation(Op.MULTIPLY, a, b);
    }

    public int divide(int a, int b) {
        if (graph.isConstant(a, 0) || graph.isConstant(b, 1)) {
            return a;
        }
        if (graph.level(b).below(graph.level(a))) {
            return multiply(a, divide(graph.constant(1), b));
        }
        if (hasFixedPart(Op.MULTIPLY, a)) {
            return multiply(divide(graph.left(a), b), graph.right(a));
        }
        return graph.operation(Op.DIVIDE, a, b);
    }

    public int negate(int a) {
        if (graph.op(a) == Op.NEGATE) {
            return graph.left(a);
        }
        if (hasFixedPart(Op.MULTIPLY, a)) {
            return multiply(graph.left(a), negate(graph.right(a)));
        }
        if (hasFixedPart(Op.ADD, a)) {
            return add(negate(graph.left(a)), negate(graph.right(a)));
        }
        return graph.operation(Op.NEGATE, a, a);
    }

    /** The sum of nodes[from, to) as a balanced tree, whose additions can run side by side. */
    public int sum(int[] nodes, int from, int to) {
        if (to - from <= 1) {
            return to == from ? graph.constant(0) : nodes[from];
        }
        int middle = (from + to) >>> 1;
        return add(sum(nodes, from, middle), sum(nodes, middle, to));
    }

    /** Whether a node is (random) op (fixed). */
    private boolean hasFixedPart(Op op, int node) {
        return graph.op(node) == op && graph.isRandom(node) && !graph.isRandom(graph.right(node));
    }

    private int core(Op op, int node) {
        return hasFixedPart(op, node) ? graph.left(node) : node;
    }

    private int fixedPart(Op op, int node) {
        if (hasFixedPart(op, node)) {
            return graph.right(node);
        }
        return graph.isRandom(node) ? graph.constant(op == Op.ADD ? 0 : 1) : node;
    }
}
