package org.scomber.ad.internal.graph;

/**
 * Builds nodes in a simple form. Zeros and ones drop out, and a sum or product of random effects is kept as (r + p) + d
 * or (r p) d, where p gathers what depends on parameters and d what depends on data alone. Each part is then computed
 * only when it changes, and a p that many instances share stays one node.
 */
public final class Algebra {
    private final Graph graph;
    private final boolean constantsAreShared;
    private final int zero;
    private final int one;

    /** In a model each instance has constants of its own, so they belong to d. Within one term they can join p. */
    public Algebra(Graph graph, boolean constantsAreShared) {
        this.graph = graph;
        this.constantsAreShared = constantsAreShared;
        this.zero = graph.constant(0);
        this.one = graph.constant(1);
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
        if (!graph.isRandom(a) && !graph.isRandom(b)) {
            return plainSum(a, b);
        }
        return joined(
                Op.ADD,
                plainSum(core(Op.ADD, a), core(Op.ADD, b)),
                plainSum(parameterPart(Op.ADD, a), parameterPart(Op.ADD, b)),
                plainSum(dataPart(Op.ADD, a), dataPart(Op.ADD, b)));
    }

    public int subtract(int a, int b) {
        if (!graph.isRandom(a) && !graph.isRandom(b)) {
            return plainDifference(a, b);
        }
        return joined(
                Op.ADD,
                plainDifference(core(Op.ADD, a), core(Op.ADD, b)),
                plainDifference(parameterPart(Op.ADD, a), parameterPart(Op.ADD, b)),
                plainDifference(dataPart(Op.ADD, a), dataPart(Op.ADD, b)));
    }

    public int multiply(int a, int b) {
        if (graph.isConstant(a, 0) || graph.isConstant(b, 0)) {
            return zero;
        }
        if (!graph.isRandom(a) && !graph.isRandom(b)) {
            return plainProduct(a, b);
        }
        return scaled(
                plainProduct(core(Op.MULTIPLY, a), core(Op.MULTIPLY, b)),
                plainProduct(parameterPart(Op.MULTIPLY, a), parameterPart(Op.MULTIPLY, b)),
                plainProduct(dataPart(Op.MULTIPLY, a), dataPart(Op.MULTIPLY, b)));
    }

    public int divide(int a, int b) {
        if (graph.isConstant(a, 0) || b == one) {
            return a;
        }
        if (graph.level(b).below(graph.level(a))) {
            return multiply(a, divide(one, b));
        }
        if (graph.isRandom(a)) {
            int quotient = graph.operation(Op.DIVIDE, core(Op.MULTIPLY, a), b);
            return scaled(quotient, parameterPart(Op.MULTIPLY, a), dataPart(Op.MULTIPLY, a));
        }
        return graph.operation(Op.DIVIDE, a, b);
    }

    public int negate(int a) {
        if (hasFixedPart(Op.MULTIPLY, a)) {
            return multiply(a, graph.constant(-1));
        }
        return hasFixedPart(Op.ADD, a) ? subtract(zero, a) : plainNegation(a);
    }

    /** The sum of nodes[from, to) as a balanced tree, whose additions can run side by side. */
    public int sum(int[] nodes, int from, int to) {
        if (to - from <= 1) {
            return to == from ? zero : nodes[from];
        }
        int middle = (from + to) >>> 1;
        return add(sum(nodes, from, middle), sum(nodes, middle, to));
    }

    /** The r of a node, for addition or multiplication. */
    public int core(Op op, int node) {
        int core = node;
        while (hasFixedPart(op, core)) {
            core = graph.left(core);
        }
        return graph.isRandom(core) ? core : identity(op);
    }

    /** The p of a node. */
    public int parameterPart(Op op, int node) {
        int inner =
                hasFixedPart(op, node) && graph.level(graph.right(node)) != Level.PARAMETER ? graph.left(node) : node;
        int part = hasFixedPart(op, inner) ? graph.right(inner) : inner;
        return graph.level(part) == Level.PARAMETER ? part : identity(op);
    }

    /** The d of a node. */
    public int dataPart(Op op, int node) {
        int part = hasFixedPart(op, node) ? graph.right(node) : node;
        return graph.level(part).below(Level.PARAMETER) ? part : identity(op);
    }

    private boolean hasFixedPart(Op op, int node) {
        return graph.op(node) == op && graph.isRandom(node) && !graph.isRandom(graph.right(node));
    }

    private int identity(Op op) {
        return op == Op.ADD ? zero : one;
    }

    private int joined(Op op, int random, int parameters, int data) {
        if (constantsAreShared && parameters != identity(op) && graph.level(data) == Level.CONSTANT) {
            return graph.operation(
                    op, random, op == Op.ADD ? plainSum(parameters, data) : plainProduct(parameters, data));
        }
        int inner = parameters == identity(op) ? random : graph.operation(op, random, parameters);
        return graph.isConstant(data, op == Op.ADD ? 0 : 1) ? inner : graph.operation(op, inner, data);
    }

    /** (r p) d, with a sign moved to where it costs least. */
    private int scaled(int random, int parameters, int data) {
        boolean negative = graph.op(random) == Op.NEGATE;
        int r = negative ? graph.left(random) : random;
        int d = negative ? plainNegation(data) : data;
        if (!graph.isConstant(d, -1)) {
            return joined(Op.MULTIPLY, r, parameters, d);
        }
        return parameters == one ? plainNegation(r) : joined(Op.MULTIPLY, r, plainNegation(parameters), one);
    }

    private int plainSum(int a, int b) {
        if (graph.isConstant(a, 0) || graph.isConstant(b, 0)) {
            return graph.isConstant(a, 0) ? b : a;
        }
        if (graph.op(b) == Op.NEGATE) {
            return plainDifference(a, graph.left(b));
        }
        return graph.op(a) == Op.NEGATE ? plainDifference(b, graph.left(a)) : graph.operation(Op.ADD, a, b);
    }

    private int plainDifference(int a, int b) {
        if (graph.isConstant(a, 0) || graph.isConstant(b, 0)) {
            return graph.isConstant(b, 0) ? a : plainNegation(b);
        }
        return graph.op(b) == Op.NEGATE ? plainSum(a, graph.left(b)) : graph.operation(Op.SUBTRACT, a, b);
    }

    private int plainProduct(int a, int b) {
        if (a == one || b == one) {
            return a == one ? b : a;
        }
        if (graph.op(a) == Op.NEGATE || graph.isConstant(a, -1)) {
            return plainNegation(plainProduct(plainNegation(a), b));
        }
        if (graph.op(b) == Op.NEGATE || graph.isConstant(b, -1)) {
            return plainNegation(plainProduct(a, plainNegation(b)));
        }
        return graph.operation(Op.MULTIPLY, a, b);
    }

    private int plainNegation(int a) {
        return graph.op(a) == Op.NEGATE ? graph.left(a) : graph.operation(Op.NEGATE, a, a);
    }
}
